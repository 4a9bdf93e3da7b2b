package org.cmdlink.internal.site.maven;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cmdlink.internal.check.PageLink;
import org.cmdlink.internal.check.PageName;
import org.cmdlink.internal.check.Pages;
import org.cmdlink.internal.check.Surroundings;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.asciidoc.AsciiDocMarkup;
import org.cmdlink.internal.site.Publication;
import org.cmdlink.internal.site.Site;
import org.cmdlink.internal.site.SiteFiles;
import org.cmdlink.internal.site.SitePages;
import org.cmdlink.internal.targets.Script;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Html;
import org.cmdlink.internal.text.PathText;

/** A site folder. It has a folder for each format, and those all make up one tree of pages. A locale has the same below its own. */
record MavenSite(Path folder, SiteFiles files) implements Site {
    private static final List<String> FORMATS =
            List.of("markdown", "asciidoc", "apt", "xdoc", "fml", "xhtml", "xhtml5", "resources");
    private static final List<String> ENDINGS = Stream.of(
                    ".md", ".markdown", ".adoc", ".asciidoc", ".apt", ".xml", ".fml", ".xhtml", ".html")
            .flatMap(ending -> Stream.of(ending + ".vm", ending))
            .toList();
    private static final Pattern HEAD = Pattern.compile("<!--(?s:.*?)(?:-->|\\z)|(<head\\s*+>\\s*+(<!\\[CDATA\\[)?)");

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
            return Optional.of((source, context) -> new AsciiDocMarkup().read(source.includingFrom(format), context));
        }
        return files.stock().apply(file).map(markup -> markup.adapting(Doxia::through));
    }

    @Override
    public Pages pages() {
        return new SitePages(files.project(), ENDINGS) {
            @Override
            protected Path root(Surroundings around) {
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
            protected Optional<PageLink> link(Path source, PageName page, Surroundings around) {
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
    public void publish(Publication output) {
        // What has no copy, or must be shown as it is written, is taken from its own place.
        output.mentions(this)
                .filter(mention -> output.copies().containsKey(mention.in())
                        && (output.showsRewritten(mention)
                                || (!output.copies().containsKey(mention.file()) && Files.exists(mention.file()))))
                .toList()
                .forEach(mention -> output.edit(
                        mention.in(),
                        new Edit(
                                mention.start(),
                                mention.end(),
                                mention.file().toString().replace(File.separatorChar, '/'))));
        List<Path> pages = output.pagesWithLinks(this).stream()
                .filter(page -> formatOf(page).isPresent() && output.copies().containsKey(page))
                .toList();
        output.script().ifPresent(script -> pages.forEach(page -> load(script, page, output)));
        Path pom = files.project().folder().resolve("pom.xml");
        if (!pages.isEmpty()
                && files.read(pom)
                        .filter(source -> !source.text().contains("<siteDirectory")
                                && !source.text().contains("<parent>"))
                        .isPresent()) {
            output.warn(
                    pom,
                    "the site shows its links raw until maven-site-plugin has <siteDirectory>"
                            + files.reader().nameOf(copyOf(folder, pages.get(0), output)) + "</siteDirectory>");
        }
    }

    /** The script comes first in a head that the descriptor has. To give it one would drop that of its parent. */
    private void load(Script script, Path page, Publication output) {
        Path format = formatOf(page).orElseThrow();
        if (!output.copies().containsKey(format.resolveSibling("resources").resolve(script.address()))) {
            Path file = copyOf(format, page, output).resolveSibling("resources").resolve(script.address());
            output.add(
                    file.startsWith(output.folder()) ? file : output.folder().resolve(script.address()),
                    requireNonNull(script.content()));
        }
        Path descriptor = folder.resolve("site.xml");
        Optional<MatchResult> head = files.read(descriptor)
                .filter(unused -> folder.equals(format.getParent())
                        && !format.endsWith("resources")
                        && output.copies().containsKey(descriptor))
                .flatMap(source -> HEAD.matcher(source.text())
                        .results()
                        .filter(found -> found.group(1) != null)
                        .findFirst());
        if (head.isPresent()) {
            String tag = script.tag("$relativePath").replace("&#36;", "$");
            output.edit(descriptor, Edit.insert(head.get().end(), head.get().group(2) == null ? Html.text(tag) : tag));
            return;
        }
        String tag = script.tag(PathText.relative(requireNonNull(page.getParent()), format));
        files.read(page)
                .filter(source -> format.endsWith("markdown")
                        || format.endsWith("asciidoc")
                        || source.name().endsWith(".html"))
                .ifPresentOrElse(
                        source -> output.edit(
                                page,
                                Edit.insert(
                                        source.text().length(),
                                        (format.endsWith("asciidoc") ? "\n\n++++\n" + tag + "++++\n" : "\n\n" + tag)
                                                .replace("\n", source.newline()))),
                        () -> output.warn(
                                page, "this page can't load " + script.address() + " until site.xml has a <head>"));
    }

    /** Where a folder above a page ends up. */
    private static Path copyOf(Path above, Path page, Publication output) {
        return requireNonNull(output.copies().get(page))
                .resolve(page.relativize(above))
                .normalize();
    }

    /** The folder of one format that something lies in. */
    private Optional<Path> formatOf(Path path) {
        return IntStream.rangeClosed(1, 2)
                .filter(depth -> path.startsWith(folder) && path.getNameCount() >= folder.getNameCount() + depth)
                .mapToObj(depth -> folder.resolve(path.subpath(folder.getNameCount(), folder.getNameCount() + depth)))
                .filter(above -> FORMATS.contains(PathText.name(above)))
                .findFirst();
    }
}
