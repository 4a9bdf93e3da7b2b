package org.cmdlink.internal.site.mkdocs;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.io.git.GitStyleExclusions;
import org.cmdlink.internal.markup.markdown.FrontMatter;
import org.cmdlink.internal.site.SiteFiles;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Source;

/**
 * Tells which pages a build of an MkDocs site has, apart from those that its files suggest. It leaves out drafts, which
 * only a preview shows, and other plugins may add pages. Each page is named by its path from {@code docs_dir}.
 */
final class PageSelection {
    private static final Pattern DRAFT_MARK = Pattern.compile("(?m)^draft: *+(?:true|True|yes)\\b");

    private final SiteFiles files;
    private final GitStyleExclusions drafts;
    private final Optional<String> postFolder;

    /** The pages that the running MkDocs is about to build, or empty if it is not running. */
    private final Optional<Set<String>> built;

    /** The files that those pages are made from. */
    private final Set<Path> builtSources;

    PageSelection(MkDocsConfiguration configuration, SiteFiles files) {
        this.files = files;
        drafts = new GitStyleExclusions(configuration.get("draft_docs").string().orElse(""));
        Map<String, Json> plugins = configuration.optionsByName("plugins");
        postFolder = Optional.ofNullable(plugins.getOrDefault("blog", plugins.get("material/blog")))
                .filter(blog -> !blog.get("draft").compact().equals("true"))
                .map(blog -> (blog.get("post_dir")
                                        .string()
                                        .orElse("{blog}/posts")
                                        .replace(
                                                "{blog}",
                                                blog.get("blog_dir").string().orElse("blog"))
                                + "/")
                        .replaceFirst("^\\./", ""));
        built = Optional.of(files.generatorSettings().get("pages"))
                .filter(Json::isPresent)
                .map(pages -> Set.copyOf(pages.strings()));
        builtSources = files.generatorSettings().get("pageSources").strings().stream()
                .map(path -> PathText.resolve(files.project().folder(), path))
                .collect(Collectors.toSet());
    }

    /** Returns whether a page is a draft that the build leaves out: one in {@code draft_docs}, or a post of Material's blog. */
    boolean isOmittedDraft(String name, Path file) {
        return !isBuilt(name)
                && (drafts.excludes(name)
                        || (postFolder.filter(name::startsWith).isPresent()
                                && name.endsWith(".md")
                                && (built.isPresent() || hasDraftMark(file))));
    }

    /** Returns whether the running MkDocs does not read a page now, as when it builds another language. */
    boolean isSkipped(String name, Path file) {
        return built.isPresent() && !isBuilt(name) && !builtSources.contains(file);
    }

    /** Returns whether the running MkDocs builds a page of this name, which need not have a file. */
    boolean isBuilt(String name) {
        return built.filter(pages -> pages.contains(name)).isPresent();
    }

    private boolean hasDraftMark(Path post) {
        return files.read(post)
                .map(Source::text)
                .filter(text -> DRAFT_MARK
                        .matcher(text)
                        .region(0, FrontMatter.end(text))
                        .find())
                .isPresent();
    }
}
