package org.cmdlink.internal.site.maven;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cmdlink.internal.check.LinkContext;
import org.cmdlink.internal.check.PageLink;
import org.cmdlink.internal.check.PageName;
import org.cmdlink.internal.check.PageResolver;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.asciidoc.AsciiDocMarkup;
import org.cmdlink.internal.site.RewriteOutput;
import org.cmdlink.internal.site.Site;
import org.cmdlink.internal.site.SiteFiles;
import org.cmdlink.internal.site.SitePageResolver;
import org.cmdlink.internal.text.PathText;

/**
 * The {@code src/site} folder of maven-site-plugin 3.21.0. It has one subfolder for each format, such as
 * {@code markdown} and {@code apt}, and these merge into one tree of pages. A locale has its own format folders, such
 * as {@code de/markdown}.
 */
record MavenSite(Path folder, SiteFiles files) implements Site {
    private static final List<String> FORMATS =
            List.of("markdown", "asciidoc", "apt", "xdoc", "fml", "xhtml", "xhtml5", "resources");
    private static final List<String> FILE_EXTENSIONS = Stream.of(
                    ".md", ".markdown", ".adoc", ".asciidoc", ".apt", ".xml", ".fml", ".xhtml", ".html")
            .flatMap(extension -> Stream.of(extension + ".vm", extension))
            .toList();

    @Override
    public Optional<Markup> markupOf(Path file) {
        Path formatFolder = formatFolderOf(file).orElse(null);
        String name = PathText.name(file).toLowerCase(Locale.ROOT);
        if (formatFolder == null || formatFolder.endsWith("resources")) {
            return files.defaultMarkup().apply(file);
        } else if (formatFolder.endsWith("markdown") && name.matches(".*\\.(md|markdown)(\\.vm)?")) {
            return Optional.of(DoxiaDialect.markdown(name.endsWith(".vm")));
        } else if (formatFolder.endsWith("asciidoc") && name.matches(".*\\.(adoc|asciidoc)(\\.vm)?")) {
            // Asciidoctor's Doxia module converts a string and not a file, so includes are relative to the format
            // folder, even for a page in a subfolder.
            return Optional.of(
                    (source, context) -> new AsciiDocMarkup().read(source.withIncludeFolder(formatFolder), context));
        }
        return files.defaultMarkup().apply(file).map(markup -> markup.mapOccurrences(DoxiaDialect::adaptOccurrence));
    }

    @Override
    public PageResolver pageResolver() {
        return new SitePageResolver(files.project(), FILE_EXTENSIONS) {
            @Override
            protected Path siteRoot(LinkContext context) {
                return formatFolderOf(context.page()).orElse(folder);
            }

            @Override
            protected Stream<Path> mergedFolders(Path subfolder) {
                return formatFolderOf(subfolder)
                        .map(formatFolder -> FORMATS.stream()
                                .map(other ->
                                        formatFolder.resolveSibling(other).resolve(formatFolder.relativize(subfolder))))
                        .orElse(Stream.of(subfolder));
            }

            @Override
            protected boolean isPage(Path source) {
                return formatFolderOf(source).isPresent();
            }

            @Override
            protected Optional<PageLink> linkTo(Path source, PageName page, LinkContext context) {
                Path sourceInLinkingFormat = siteRoot(context)
                        .resolve(formatFolderOf(source).orElseThrow().relativize(source));
                return Optional.of(PageLink.ofUrl(
                        page.toUrl(relativeStem(context.pageFolder(), sourceInLinkingFormat) + ".html")));
            }
        };
    }

    @Override
    public boolean needsFullCopy() {
        return true;
    }

    @Override
    public void addToOutput(RewriteOutput output) {
        new MavenSiteOutput(this, output).complete();
    }

    /** Returns the format folder that contains the path, such as {@code src/site/markdown}, or empty if none does. */
    Optional<Path> formatFolderOf(Path path) {
        return IntStream.rangeClosed(1, 2)
                .filter(depth -> path.startsWith(folder) && path.getNameCount() >= folder.getNameCount() + depth)
                .mapToObj(depth -> folder.resolve(path.subpath(folder.getNameCount(), folder.getNameCount() + depth)))
                .filter(ancestor -> FORMATS.contains(PathText.name(ancestor)))
                .findFirst();
    }
}
