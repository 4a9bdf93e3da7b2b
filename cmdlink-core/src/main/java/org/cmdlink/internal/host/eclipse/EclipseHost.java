package org.cmdlink.internal.host.eclipse;

import java.util.List;
import org.cmdlink.internal.catalog.BuiltIn;
import org.cmdlink.internal.catalog.ManifestReader;
import org.cmdlink.internal.check.HostRule;
import org.cmdlink.internal.host.Host;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.targets.Target;

/** Eclipse. */
public final class EclipseHost implements Host {
    @Override
    public List<LinkSyntax> syntaxes() {
        return List.of(new ActionSyntax(), new EclipseSyntax());
    }

    @Override
    public List<Target> targets() {
        return List.of(new HelpTarget(), new IntroTarget());
    }

    @Override
    public List<HostRule> rules() {
        return List.of(new HelpTopics(), new ActionClasses(), new IntroParts());
    }

    @Override
    public List<ManifestReader> manifests() {
        return List.of(new BundleManifest(), new PluginXml(), new ApplicationModel());
    }

    @Override
    public List<BuiltIn> builtIns() {
        return List.of(Platform.CATALOG);
    }
}
