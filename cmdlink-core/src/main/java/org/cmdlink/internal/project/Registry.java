package org.cmdlink.internal.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.HostCatalogSchema;
import org.cmdlink.internal.host.Host;
import org.cmdlink.internal.host.chain.ChainHost;
import org.cmdlink.internal.host.didact.DidactHost;
import org.cmdlink.internal.host.eclipse.EclipseHost;
import org.cmdlink.internal.host.orion.OrionHost;
import org.cmdlink.internal.host.vscode.VsCodeHost;
import org.cmdlink.internal.host.web.WebHost;
import org.cmdlink.internal.io.walk.TestFolderDetector;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.asciidoc.AsciiDocMarkup;
import org.cmdlink.internal.markup.html.HtmlMarkup;
import org.cmdlink.internal.markup.markdown.MarkdownMarkup;
import org.cmdlink.internal.markup.mdx.MdxMarkup;
import org.cmdlink.internal.markup.rst.RstMarkup;
import org.cmdlink.internal.markup.xml.XmlMarkup;
import org.cmdlink.internal.site.SiteGenerator;
import org.cmdlink.internal.site.antora.AntoraGenerator;
import org.cmdlink.internal.site.docusaurus.DocusaurusGenerator;
import org.cmdlink.internal.site.hugo.HugoGenerator;
import org.cmdlink.internal.site.jekyll.JekyllGenerator;
import org.cmdlink.internal.site.maven.MavenGenerator;
import org.cmdlink.internal.site.mkdocs.MkDocsGenerator;
import org.cmdlink.internal.site.sphinx.SphinxGenerator;

/** The markups, the hosts and the site generators. A new one is a package, and a line here. */
public final class Registry {
    private static final List<Markup> MARKUPS = List.of(
            MarkdownMarkup.FOR_FILES,
            new MdxMarkup(),
            new AsciiDocMarkup(),
            new RstMarkup(),
            new HtmlMarkup(),
            new XmlMarkup());

    private static final List<Host> HOSTS = List.of(
            new WebHost(), new VsCodeHost(), new DidactHost(), new EclipseHost(), new OrionHost(), new ChainHost());

    public static final List<SiteGenerator> GENERATORS = List.of(
            new MavenGenerator(),
            new AntoraGenerator(),
            new SphinxGenerator(),
            new MkDocsGenerator(),
            new DocusaurusGenerator(),
            new HugoGenerator(),
            new JekyllGenerator());

    /** The endings of the documents that become pages. */
    public static final List<String> PAGE_EXTENSIONS = List.of(
            ".md",
            ".adoc",
            ".rst",
            ".html",
            ".markdown",
            ".mdx",
            ".asciidoc",
            ".asc",
            ".rest",
            ".rst.txt",
            ".htm",
            ".xhtml",
            ".dita");

    public static final HostCatalogSchema VOCABULARY = new HostCatalogSchema(
            all(Host::manifests), all(Host::builtIns), all(Host::bindings), all(Host::targetOptions));

    /** A host's own files come first, since their endings may be those of a markup. */
    private static final List<Markup> READERS =
            Stream.concat(all(Host::markups).stream(), MARKUPS.stream()).toList();

    private static final List<TestFolderDetector> TEST_FOLDER_DETECTORS = all(Host::testFolderDetectors);

    private Registry() {}

    /** Returns whether any host takes a folder for a folder of tests. */
    public static boolean isTestFolder(Path folder, Predicate<String> hasEntry) {
        return TEST_FOLDER_DETECTORS.stream().anyMatch(detector -> detector.isTestFolder(folder, hasEntry));
    }

    public static Optional<Markup> markupOf(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        for (Markup markup : READERS) {
            if (markup.reads(name)) {
                return Optional.of(markup);
            }
        }
        return Optional.empty();
    }

    /** The same in a project, where a host may read further files. */
    public static Optional<Markup> markupOf(Path file, CommandIndex index) {
        Optional<Markup> markup = markupOf(file);
        for (int i = 0; markup.isEmpty() && i < HOSTS.size(); i++) {
            markup = HOSTS.get(i).markupOf(file, index);
        }
        return markup;
    }

    /** One part of all hosts. */
    public static <T> List<T> all(Function<Host, List<T>> part) {
        return HOSTS.stream().flatMap(host -> part.apply(host).stream()).toList();
    }
}
