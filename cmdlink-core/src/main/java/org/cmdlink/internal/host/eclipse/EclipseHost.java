package org.cmdlink.internal.host.eclipse;

import java.util.List;
import java.util.function.UnaryOperator;
import org.cmdlink.internal.catalog.BuiltInCatalog;
import org.cmdlink.internal.catalog.ManifestReader;
import org.cmdlink.internal.check.HostRule;
import org.cmdlink.internal.host.Host;
import org.cmdlink.internal.host.eclipse.bundle.ApplicationModelReader;
import org.cmdlink.internal.host.eclipse.bundle.BundleManifestReader;
import org.cmdlink.internal.host.eclipse.bundle.PlatformCatalog;
import org.cmdlink.internal.host.eclipse.bundle.PluginXmlReader;
import org.cmdlink.internal.host.eclipse.bundle.TestBundleDetector;
import org.cmdlink.internal.host.eclipse.check.ActionClassRule;
import org.cmdlink.internal.host.eclipse.check.HelpTopicRule;
import org.cmdlink.internal.host.eclipse.check.IntroPartRule;
import org.cmdlink.internal.host.eclipse.link.ActionSyntax;
import org.cmdlink.internal.host.eclipse.link.CommandSerialization;
import org.cmdlink.internal.host.eclipse.link.EclipseSyntax;
import org.cmdlink.internal.host.eclipse.link.HelpTarget;
import org.cmdlink.internal.host.eclipse.link.IntroTarget;
import org.cmdlink.internal.io.walk.TestFolderDetector;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.targets.Target;
import org.cmdlink.internal.text.PercentEncoding;

/** Registers the link syntaxes, targets, rules, manifest readers and built-in catalog for the Eclipse workbench. */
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
        return List.of(new HelpTopicRule(), new ActionClassRule(), new IntroPartRule());
    }

    @Override
    public List<ManifestReader> manifestReaders() {
        return List.of(new BundleManifestReader(), new PluginXmlReader(), new ApplicationModelReader());
    }

    @Override
    public List<BuiltInCatalog> builtInCatalogs() {
        return List.of(PlatformCatalog.CATALOG);
    }

    @Override
    public List<TestFolderDetector> testFolderDetectors() {
        return List.of(new TestBundleDetector());
    }

    @Override
    public List<UnaryOperator<String>> valueEscapers() {
        return List.of(
                CommandSerialization::escape, text -> PercentEncoding.encode(CommandSerialization.escape(text), "/"));
    }
}
