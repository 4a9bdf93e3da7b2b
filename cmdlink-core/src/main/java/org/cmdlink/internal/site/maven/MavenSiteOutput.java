package org.cmdlink.internal.site.maven;

import static java.util.Objects.requireNonNull;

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

/**
 * Completes the rewritten copy of {@code src/site} that maven-site-plugin builds from. It fixes the paths of includes,
 * makes the pages load the runtime script, and warns if the POM does not point to the copy.
 */
record MavenSiteOutput(MavenSite site, RewriteOutput output) {
    /**
     * Matches {@code <head>} in group 1, including any {@code <![CDATA[} after it (group 2). It also matches XML
     * comments, so that a tag inside one is skipped.
     */
    private static final Pattern HEAD = Pattern.compile("<!--(?s:.*?)(?:-->|\\z)|(<head\\s*+>\\s*+(<!\\[CDATA\\[)?)");

    void complete() {
        // Point an include at the original file if that has no copy, or if it is shown as code and so must keep its
        // original links.
        output.fileReferences(site)
                .filter(reference -> output.copies().containsKey(reference.includingFile())
                        && (output.showsRewritten(reference)
                                || (!output.copies().containsKey(reference.file()) && Files.exists(reference.file()))))
                .toList()
                .forEach(reference -> output.addEdit(
                        reference.includingFile(),
                        new Edit(reference.start(), reference.end(), PathText.withSlashes(reference.file()))));
        List<Path> pages = output.pagesWithLinks(site).stream()
                .filter(page ->
                        site.formatFolderOf(page).isPresent() && output.copies().containsKey(page))
                .toList();
        output.script().ifPresent(script -> pages.forEach(page -> addScript(script, page)));
        Path pom = site.files().project().folder().resolve("pom.xml");
        if (!pages.isEmpty()
                && site.files()
                        .read(pom)
                        .filter(source -> !source.text().contains("<siteDirectory")
                                && !source.text().contains("<parent>"))
                        .isPresent()) {
            output.warn(
                    pom,
                    "the site shows its command links as raw text until maven-site-plugin has <siteDirectory>"
                            + site.files().reader().nameOf(copyOf(site.folder(), pages.get(0))) + "</siteDirectory>");
        }
    }

    /**
     * Adds the script to the site's resources, and makes the page load it. The tag goes first in the {@code <head>} of
     * {@code site.xml} if there is one, and otherwise at the end of the page. Adding a {@code <head>} to
     * {@code site.xml} would discard the one that it inherits from its parent.
     */
    private void addScript(RuntimeScript script, Path page) {
        Path formatFolder = site.formatFolderOf(page).orElseThrow();
        if (!output.copies()
                .containsKey(formatFolder.resolveSibling("resources").resolve(script.url()))) {
            Path file = copyOf(formatFolder, page).resolveSibling("resources").resolve(script.url());
            output.add(
                    file.startsWith(output.folder()) ? file : output.folder().resolve(script.url()),
                    requireNonNull(script.content()));
        }
        Path descriptor = site.folder().resolve("site.xml");
        Optional<MatchResult> head = Optional.empty();
        if (site.folder().equals(formatFolder.getParent())
                && !formatFolder.endsWith("resources")
                && output.copies().containsKey(descriptor)) {
            head = site.files()
                    .read(descriptor)
                    .flatMap(source -> HEAD.matcher(source.text())
                            .results()
                            .filter(found -> found.group(1) != null)
                            .findFirst());
        }
        if (head.isPresent()) {
            String tag = script.tag("$relativePath").replace("&#36;", "$");
            output.addEdit(
                    descriptor,
                    Edit.insert(head.get().end(), head.get().group(2) == null ? HtmlText.escapeText(tag) : tag));
            return;
        }
        String tag = script.tag(PathText.relative(requireNonNull(page.getParent()), formatFolder));
        site.files()
                .read(page)
                .filter(source -> formatFolder.endsWith("markdown")
                        || formatFolder.endsWith("asciidoc")
                        || source.name().endsWith(".html"))
                .ifPresentOrElse(
                        source -> output.addEdit(
                                page,
                                Edit.insert(
                                        source.text().length(),
                                        (formatFolder.endsWith("asciidoc")
                                                        ? "\n\n++++\n" + tag + "++++\n"
                                                        : "\n\n" + tag)
                                                .replace("\n", source.newline()))),
                        () -> output.warn(
                                page, "this page can't load " + script.url() + " until site.xml has a <head>"));
    }

    /** Returns the folder in the output that corresponds to an ancestor folder of the page. */
    private Path copyOf(Path ancestor, Path page) {
        return requireNonNull(output.copies().get(page))
                .resolve(page.relativize(ancestor))
                .normalize();
    }
}
