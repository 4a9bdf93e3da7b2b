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
 * Checks and rewrites command links as flexmark converts Markdown. Give it to both the parser and the renderer. Parsing
 * a document with a broken link throws {@link BrokenLinksException}, and with a wrong catalog {@link CmdlinkException}.
 *
 * <p>It never changes: each {@code with} method gives another, and these share the catalogs that they have loaded.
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

    /** An extension for documents in the working folder, with the target {@code html}, that fails on errors. */
    public static CmdlinkExtension create() {
        return new CmdlinkExtension(
                new ConverterSession(),
                new ConversionRequest(absolute(Path.of("document.md")), null, null, null, null));
    }

    /** What the check found in a document that was parsed with this extension. */
    public static Optional<Result> resultOf(Document document) {
        return Optional.ofNullable(RESULT.get(document));
    }

    /**
     * One for the document at a path, which need not exist. Problems are named by it, relative values start from it, and
     * {@code cmdlink.yaml} and the manifests are looked for from its folder upward.
     */
    public CmdlinkExtension withDocument(Path file) {
        return with(absolute(file), request.catalog(), request.target(), request.failOn());
    }

    /** One that uses this catalog, and looks for no other. */
    public CmdlinkExtension withCatalog(Path file) {
        return with(request.file(), absolute(file), request.target(), request.failOn());
    }

    /** One that writes links for another target. */
    public CmdlinkExtension withTarget(String target) {
        return with(request.file(), request.catalog(), target, request.failOn());
    }

    /** One that fails on {@code error}, {@code warning} or {@code never}. */
    public CmdlinkExtension withFailOn(String level) {
        return with(request.file(), request.catalog(), request.target(), level);
    }

    @Override
    public void parserOptions(MutableDataHolder options) {}

    @Override
    public void rendererOptions(MutableDataHolder options) {}

    @Override
    public void extend(Parser.Builder parser) {
        new RewritingExtension(this::check).extend(parser);
    }

    @Override
    public void extend(HtmlRenderer.Builder renderer, String rendererType) {
        new RewritingExtension(this::check).extend(renderer, rendererType);
    }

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
