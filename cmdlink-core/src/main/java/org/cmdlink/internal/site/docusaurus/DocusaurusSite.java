package org.cmdlink.internal.site.docusaurus;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cmdlink.internal.check.PageResolver;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.mdx.MdxMarkup;
import org.cmdlink.internal.site.GeneratorHook;
import org.cmdlink.internal.site.RewriteOutput;
import org.cmdlink.internal.site.Site;
import org.cmdlink.internal.site.SiteFiles;
import org.cmdlink.internal.text.PathText;

/** A Docusaurus 3.10 site, whose Markdown files are all parsed as MDX. */
record DocusaurusSite(ContentRoots roots, GeneratorHook hook, SiteFiles files) implements Site {
    @Override
    public Path folder() {
        return roots.site();
    }

    @Override
    public List<Path> documentFolders() {
        return roots.folders();
    }

    @Override
    public List<Path> outputFolders() {
        return List.of(folder().resolve("build"));
    }

    @Override
    public boolean contains(Path file) {
        return roots.rootOf(file).isPresent() || file.startsWith(folder().resolve("static"));
    }

    @Override
    public Optional<Markup> markupOf(Path file) {
        boolean isMarkdown = PathText.name(file).matches("(?i).*\\.mdx?")
                && roots.rootOf(file).isPresent();
        return isMarkdown ? Optional.of(new MdxMarkup()) : files.staticFileMarkup(file, hook);
    }

    @Override
    public PageResolver pageResolver() {
        return new DocusaurusPageResolver(roots, files.project());
    }

    @Override
    public void addToOutput(RewriteOutput output) {
        output.add(hook, this);
        // Docusaurus takes titles, descriptions and feed summaries from the source text, not from the rendered page.
        output.plainTexts().forEach((file, text) -> output.describe(file, "plainText", Json.quote(text)));
    }
}
