package org.cmdlink.internal.project;

import java.nio.file.Path;
import java.util.ArrayList;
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
import org.cmdlink.internal.host.described.DescribedHost;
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

/** Lists all markups, hosts and site generators. To add one, write its package and add it to a list here. */
public final class Registry {
    /** The markups that belong to no host. */
    static final List<NamedMarkup> GENERAL_MARKUPS = List.of(
            new NamedMarkup("markdown", MarkdownMarkup.FOR_FILES),
            new NamedMarkup("mdx", new MdxMarkup()),
            new NamedMarkup("asciidoc", new AsciiDocMarkup()),
            new NamedMarkup("rst", new RstMarkup()),
            new NamedMarkup("html", new HtmlMarkup()),
            new NamedMarkup("xml", new XmlMarkup()));

    private static final List<Host> HOSTS = List.of(
            new WebHost(() -> fromAllHosts(Host::builtInCatalogs)),
            new DescribedHost(),
            new VsCodeHost(),
            new DidactHost(),
            new EclipseHost(),
            new OrionHost(),
            new ChainHost());

    public static final List<SiteGenerator> GENERATORS = List.of(
            new MavenGenerator(),
            new AntoraGenerator(),
            new SphinxGenerator(),
            new MkDocsGenerator(),
            new DocusaurusGenerator(),
            new HugoGenerator(),
            new JekyllGenerator());

    /** The file extensions of the documents that become pages. */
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

    public static final HostCatalogSchema CATALOG_SCHEMA = new HostCatalogSchema(
            fromAllHosts(Host::manifestReaders),
            fromAllHosts(Host::builtInCatalogs),
            fromAllHosts(Host::commandSections),
            fromAllHosts(Host::targetSections));

    /**
     * All markups, in the order in which they are tried. The hosts' own come first, because their files may have the
     * extension of a general markup.
     */
    private static final List<Markup> ALL_MARKUPS = Stream.concat(
                    fromAllHosts(Host::markups).stream(),
                    GENERAL_MARKUPS.stream().map(NamedMarkup::markup))
            .toList();

    private static final List<TestFolderDetector> TEST_FOLDER_DETECTORS = fromAllHosts(Host::testFolderDetectors);

    /** A markup with the name by which users map a file extension to it. */
    record NamedMarkup(String name, Markup markup) {}

    private Registry() {}

    /** Returns whether any host recognizes the folder as a test folder. */
    public static boolean isTestFolder(Path folder, Predicate<String> hasEntry) {
        return TEST_FOLDER_DETECTORS.stream().anyMatch(detector -> detector.isTestFolder(folder, hasEntry));
    }

    /** Returns the markup that reads files of this name, or empty if there is none. */
    public static Optional<Markup> markupOf(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        for (Markup markup : ALL_MARKUPS) {
            if (markup.matchesFileName(name)) {
                return Optional.of(markup);
            }
        }
        return Optional.empty();
    }

    /**
     * Returns the markup of a file in a project, where a host may read further files. Returns empty if there is none.
     */
    public static Optional<Markup> markupOf(Path file, CommandIndex index) {
        Optional<Markup> markup = markupOf(file);
        for (int i = 0; markup.isEmpty() && i < HOSTS.size(); i++) {
            markup = HOSTS.get(i).markupOf(file, index);
        }
        return markup;
    }

    /** Concatenates one list from every host. For example, {@code all(Host::targets)} returns all targets. */
    public static <T> List<T> fromAllHosts(Function<Host, List<T>> part) {
        return HOSTS.stream().flatMap(host -> part.apply(host).stream()).toList();
    }

    /** Returns the markups that find further links in a file, beside those of its own markup. */
    public static List<Markup> additionalMarkupsOf(Path file, CommandIndex index) {
        List<Markup> markups = new ArrayList<>(0);
        for (Host host : HOSTS) {
            host.additionalMarkupOf(file, index).ifPresent(markups::add);
        }
        return markups;
    }
}
