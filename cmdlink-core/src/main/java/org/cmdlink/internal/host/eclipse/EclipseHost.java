package org.cmdlink.internal.host.eclipse;

import java.util.List;
import java.util.function.UnaryOperator;
import org.cmdlink.internal.catalog.BuiltIn;
import org.cmdlink.internal.catalog.ManifestReader;
import org.cmdlink.internal.check.HostRule;
import org.cmdlink.internal.host.Host;
import org.cmdlink.internal.host.eclipse.bundle.ApplicationModel;
import org.cmdlink.internal.host.eclipse.bundle.BundleManifest;
import org.cmdlink.internal.host.eclipse.bundle.Platform;
import org.cmdlink.internal.host.eclipse.bundle.PluginXml;
import org.cmdlink.internal.host.eclipse.bundle.TestBundleDetector;
import org.cmdlink.internal.host.eclipse.check.ActionClasses;
import org.cmdlink.internal.host.eclipse.check.HelpTopics;
import org.cmdlink.internal.host.eclipse.check.IntroParts;
import org.cmdlink.internal.host.eclipse.link.ActionSyntax;
import org.cmdlink.internal.host.eclipse.link.EclipseSyntax;
import org.cmdlink.internal.host.eclipse.link.HelpTarget;
import org.cmdlink.internal.host.eclipse.link.IntroTarget;
import org.cmdlink.internal.host.eclipse.link.Serialization;
import org.cmdlink.internal.io.walk.TestFolderDetector;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.targets.Target;
import org.cmdlink.internal.text.Percent;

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

    @Override
    public List<TestFolderDetector> testFolderDetectors() {
        return List.of(new TestBundleDetector());
    }

    @Override
    public List<UnaryOperator<String>> valueEscapers() {
        return List.of(Serialization::escape, text -> Percent.encode(Serialization.escape(text), "/"));
    }
}
