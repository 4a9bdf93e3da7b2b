package org.cmdlink.internal.site.maven;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.cmdlink.internal.site.RewriteOutput;
import org.cmdlink.internal.targets.RuntimeScript;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.HtmlText;
import org.cmdlink.internal.text.PathText;

/** Completes the copy that the site plugin builds from: its includes, and the script in its pages. */
record MavenSiteOutput(MavenSite site, RewriteOutput output) {
    private static final Pattern HEAD = Pattern.compile("<!--(?s:.*?)(?:-->|\\z)|(<head\\s*+>\\s*+(<!\\[CDATA\\[)?)");

    void add() {
        // What has no copy, or must be shown as it is written, is taken from its own place.
        output.fileReferences(site)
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
        List<Path> pages = output.pagesWithLinks(site).stream()
                .filter(page ->
                        site.formatOf(page).isPresent() && output.copies().containsKey(page))
                .toList();
        output.script().ifPresent(script -> pages.forEach(page -> load(script, page)));
        Path pom = site.files().project().folder().resolve("pom.xml");
        if (!pages.isEmpty()
                && site.files()
                        .read(pom)
                        .filter(source -> !source.text().contains("<siteDirectory")
                                && !source.text().contains("<parent>"))
                        .isPresent()) {
            output.warn(
                    pom,
                    "the site shows its links raw until maven-site-plugin has <siteDirectory>"
                            + site.files().reader().nameOf(copyOf(site.folder(), pages.get(0))) + "</siteDirectory>");
        }
    }

    /** The script comes first in a head that the descriptor has. To give it one would drop that of its parent. */
    private void load(RuntimeScript script, Path page) {
        Path format = site.formatOf(page).orElseThrow();
        if (!output.copies().containsKey(format.resolveSibling("resources").resolve(script.address()))) {
            Path file = copyOf(format, page).resolveSibling("resources").resolve(script.address());
            output.add(
                    file.startsWith(output.folder()) ? file : output.folder().resolve(script.address()),
                    requireNonNull(script.content()));
        }
        Path descriptor = site.folder().resolve("site.xml");
        Optional<MatchResult> head = site.files()
                .read(descriptor)
                .filter(unused -> site.folder().equals(format.getParent())
                        && !format.endsWith("resources")
                        && output.copies().containsKey(descriptor))
                .flatMap(source -> HEAD.matcher(source.text())
                        .results()
                        .filter(found -> found.group(1) != null)
                        .findFirst());
        if (head.isPresent()) {
            String tag = script.tag("$relativePath").replace("&#36;", "$");
            output.edit(
                    descriptor, Edit.insert(head.get().end(), head.get().group(2) == null ? HtmlText.text(tag) : tag));
            return;
        }
        String tag = script.tag(PathText.relative(requireNonNull(page.getParent()), format));
        site.files()
                .read(page)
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
    private Path copyOf(Path above, Path page) {
        return requireNonNull(output.copies().get(page))
                .resolve(page.relativize(above))
                .normalize();
    }
}
