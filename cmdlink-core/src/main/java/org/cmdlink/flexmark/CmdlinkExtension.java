package org.cmdlink.flexmark;

import com.vladsch.flexmark.html.HtmlRenderer;
import com.vladsch.flexmark.parser.Parser;
import com.vladsch.flexmark.util.ast.Document;
import com.vladsch.flexmark.util.data.MutableDataHolder;
import com.vladsch.flexmark.util.data.NullableDataKey;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Optional;
import org.cmdlink.BrokenLinksException;
import org.cmdlink.CmdlinkException;
import org.cmdlink.Result;
import org.cmdlink.internal.markup.markdown.MarkdownMarkup;
import org.cmdlink.internal.markup.markdown.RewritingExtension;
import org.cmdlink.internal.project.Project;
import org.cmdlink.internal.run.convert.Conversion;
import org.cmdlink.internal.run.convert.ConversionRequest;
import org.cmdlink.internal.run.convert.ConverterSession;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Encoding;
import org.cmdlink.internal.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * A flexmark extension that checks and rewrites command links while Markdown is converted to HTML. Add it to both the
 * parser and the renderer. Parsing throws {@link BrokenLinksException} if the document has a broken link, and
 * {@link CmdlinkException} if the catalog or a setting is invalid.
 *
 * <p>Instances are immutable: each {@code with} method returns a modified copy. The copies share a cache of loaded
 * catalogs, so create one extension and call {@link #withDocument} for each document.
 *
 * <pre>{@code
 * var extensions = List.of(CmdlinkExtension.create().withDocument(Path.of("docs/tour.md")));
 * Document document = Parser.builder().extensions(extensions).build().parse(markdown);
 * String html = HtmlRenderer.builder().extensions(extensions).build().render(document);
 * }</pre>
 */
public final class CmdlinkExtension implements Parser.ParserExtension, HtmlRenderer.HtmlRendererExtension {
    private static final NullableDataKey<Result> RESULT = new NullableDataKey<>("cmdlink.result");

    private final ConverterSession converter;
    private final ConversionRequest request;

    private CmdlinkExtension(ConverterSession converter, ConversionRequest request) {
        this.converter = converter;
        this.request = request;
    }

    /**
     * Returns an extension with the default settings. It treats documents as if they were in the working folder, writes
     * links for the target {@code html}, and fails on errors.
     */
    public static CmdlinkExtension create() {
        return new CmdlinkExtension(
                new ConverterSession(),
                new ConversionRequest(absolute(Path.of("document.md")), null, null, null, null));
    }

    /**
     * Returns the links and problems that were found while a document was parsed, or empty if the document was parsed
     * without this extension.
     */
    public static Optional<Result> resultOf(Document document) {
        return Optional.ofNullable(RESULT.get(document));
    }

    /**
     * Returns a copy of this extension for the document at the given path, which need not exist. Problems are reported
     * with this path, and relative paths in links are resolved against it. The search for {@code cmdlink.yaml} and for
     * manifests goes from its folder upward.
     */
    public CmdlinkExtension withDocument(Path file) {
        return with(absolute(file), request.catalog(), request.target(), request.failOn());
    }

    /**
     * Returns a copy of this extension that uses the given catalog file instead of searching for {@code cmdlink.yaml}.
     */
    public CmdlinkExtension withCatalog(Path file) {
        return with(request.file(), absolute(file), request.target(), request.failOn());
    }

    /**
     * Returns a copy of this extension that rewrites links for the given target: {@code html} (the default),
     * {@code js}, {@code vscode}, {@code didact}, {@code eclipse-help}, {@code eclipse-intro}, {@code orion} or {@code address}.
     */
    public CmdlinkExtension withTarget(String target) {
        return with(request.file(), request.catalog(), target, request.failOn());
    }

    /**
     * Returns a copy of this extension with the given lowest severity that makes parsing fail: {@code error} (the
     * default), {@code warning} or {@code never}.
     */
    public CmdlinkExtension withFailOn(String level) {
        return with(request.file(), request.catalog(), request.target(), level);
    }

    /** Does nothing, because this extension sets no parser options. */
    @Override
    public void parserOptions(MutableDataHolder options) {}

    /** Does nothing, because this extension sets no renderer options. */
    @Override
    public void rendererOptions(MutableDataHolder options) {}

    /** Adds the checking and rewriting of command links to a parser. Only flexmark calls this method. */
    @Override
    public void extend(Parser.Builder parser) {
        new RewritingExtension(this::check).extend(parser);
    }

    /** Adds the rendering of rewritten command links to a renderer. Only flexmark calls this method. */
    @Override
    public void extend(HtmlRenderer.Builder renderer, String rendererType) {
        new RewritingExtension(this::check).extend(renderer, rendererType);
    }

    /** Checks a document, stores the result in it, and returns the edits that rewrite its links. */
    private Collection<Edit> check(Document document) {
        Project project = converter.open(request);
        Source source = new Source(
                request.file(),
                project.reader().nameOf(request.file()),
                document.getChars().toString(),
                Encoding.PLAIN_UTF_8);
        Conversion conversion = Conversion.of(project, project.rewriter(), source, MarkdownMarkup.FOR_HTML);
        Result report = converter.report(project, conversion);
        if (report.failed()) {
            throw new BrokenLinksException(report);
        }
        document.set(RESULT, report);
        return conversion.editsOf(source);
    }

    private CmdlinkExtension with(Path file, @Nullable Path catalog, @Nullable String target, @Nullable String failOn) {
        return new CmdlinkExtension(converter, new ConversionRequest(file, catalog, target, failOn, null));
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }
}
