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

/** A site folder. It has a folder for each format, and those all make up one tree of pages. A locale has the same below its own. */
record MavenSite(Path folder, SiteFiles files) implements Site {
    private static final List<String> FORMATS =
            List.of("markdown", "asciidoc", "apt", "xdoc", "fml", "xhtml", "xhtml5", "resources");
    private static final List<String> ENDINGS = Stream.of(
                    ".md", ".markdown", ".adoc", ".asciidoc", ".apt", ".xml", ".fml", ".xhtml", ".html")
            .flatMap(ending -> Stream.of(ending + ".vm", ending))
            .toList();

    @Override
    public Optional<Markup> markupOf(Path file) {
        Path format = formatOf(file).orElse(null);
        String name = PathText.name(file).toLowerCase(Locale.ROOT);
        if (format == null || format.endsWith("resources")) {
            return files.stock().apply(file);
        } else if (format.endsWith("markdown") && name.matches(".*\\.(md|markdown)(\\.vm)?")) {
            return Optional.of(Doxia.markdown(name.endsWith(".vm")));
        } else if (format.endsWith("asciidoc") && name.matches(".*\\.(adoc|asciidoc)(\\.vm)?")) {
            // Its Doxia module converts a string, so includes start from this folder, however deep the page lies.
            return Optional.of(
                    (source, context) -> new AsciiDocMarkup().read(source.withIncludeFolder(format), context));
        }
        return files.stock().apply(file).map(markup -> markup.adapting(Doxia::through));
    }

    @Override
    public PageResolver pages() {
        return new SitePageResolver(files.project(), ENDINGS) {
            @Override
            protected Path root(LinkContext around) {
                return formatOf(around.page()).orElse(folder);
            }

            @Override
            protected Stream<Path> alike(Path place) {
                return formatOf(place)
                        .map(format -> FORMATS.stream()
                                .map(other -> format.resolveSibling(other).resolve(format.relativize(place))))
                        .orElse(Stream.of(place));
            }

            @Override
            protected boolean isPage(Path source) {
                return formatOf(source).isPresent();
            }

            @Override
            protected Optional<PageLink> link(Path source, PageName page, LinkContext around) {
                Path beside =
                        root(around).resolve(formatOf(source).orElseThrow().relativize(source));
                return Optional.of(PageLink.at(page.after(stemFrom(around.pageFolder(), beside) + ".html")));
            }
        };
    }

    @Override
    public boolean isCopiedWhole() {
        return true;
    }

    @Override
    public void publish(RewriteOutput output) {
        new MavenSiteOutput(this, output).add();
    }

    /** The folder of one format that something lies in. */
    Optional<Path> formatOf(Path path) {
        return IntStream.rangeClosed(1, 2)
                .filter(depth -> path.startsWith(folder) && path.getNameCount() >= folder.getNameCount() + depth)
                .mapToObj(depth -> folder.resolve(path.subpath(folder.getNameCount(), folder.getNameCount() + depth)))
                .filter(above -> FORMATS.contains(PathText.name(above)))
                .findFirst();
    }
}
