package org.cmdlink.internal.markup.markdown;

import com.vladsch.flexmark.ast.HtmlBlock;
import com.vladsch.flexmark.ast.HtmlInline;
import com.vladsch.flexmark.html.HtmlRenderer;
import com.vladsch.flexmark.html.HtmlWriter;
import com.vladsch.flexmark.html.renderer.NodeRendererContext;
import com.vladsch.flexmark.html.renderer.NodeRenderingHandler;
import com.vladsch.flexmark.parser.InlineParser;
import com.vladsch.flexmark.parser.InlineParserExtension;
import com.vladsch.flexmark.parser.InlineParserExtensionFactory;
import com.vladsch.flexmark.parser.LightInlineParser;
import com.vladsch.flexmark.parser.Parser;
import com.vladsch.flexmark.parser.core.delimiter.Bracket;
import com.vladsch.flexmark.parser.core.delimiter.Delimiter;
import com.vladsch.flexmark.util.ast.Document;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.ast.NodeVisitor;
import com.vladsch.flexmark.util.ast.TextContainer;
import com.vladsch.flexmark.util.data.DataKey;
import com.vladsch.flexmark.util.data.MutableDataHolder;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import com.vladsch.flexmark.util.sequence.builder.ISequenceBuilder;
import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.HtmlText;
import org.jspecify.annotations.Nullable;

/**
 * A flexmark extension that rewrites command links while flexmark parses and renders. It applies the edits from
 * {@link MarkdownMarkup#FOR_HTML} without changing the text, so nodes keep their original positions and other
 * extensions still see the labels.
 *
 * @param edits returns the edits for a document; it is called before the document's inline text is parsed
 */
public record RewritingExtension(Function<Document, Collection<Edit>> edits)
        implements Parser.ParserExtension, HtmlRenderer.HtmlRendererExtension {

    private static final DataKey<NavigableMap<Integer, Edit>> EDITS = new DataKey<>("cmdlink.edits", new TreeMap<>());

    @Override
    public void parserOptions(MutableDataHolder options) {}

    @Override
    public void rendererOptions(MutableDataHolder options) {}

    @Override
    public void extend(Parser.Builder parser) {
        parser.customInlineParserExtensionFactory(new ReplacementParserFactory(edits));
    }

    @Override
    public void extend(HtmlRenderer.Builder renderer, String rendererType) {
        renderer.nodeRendererFactory(options -> () -> Set.of(
                new NodeRenderingHandler<>(ReplacementNode.class, (tags, context, html) -> html.raw(tags.html)),
                new NodeRenderingHandler<>(
                        HtmlInline.class, (tag, context, html) -> renderRaw(tag.getChars(), context, html)),
                new NodeRenderingHandler<>(
                        HtmlBlock.class, (block, context, html) -> renderRaw(block.getContentChars(), context, html))));
    }

    /** Renders raw HTML with the edits inside it applied, unless the renderer is set to escape or suppress HTML. */
    private static void renderRaw(BasedSequence raw, NodeRendererContext context, HtmlWriter html) {
        Map<Integer, Edit> inside = EDITS.get(context.getDocument()).subMap(raw.getStartOffset(), raw.getEndOffset());
        boolean rendersHtml = !context.getHtmlOptions().escapeInlineHtml
                && !context.getHtmlOptions().suppressInlineHtml
                && !context.getHtmlOptions().escapeHtmlBlocks
                && !context.getHtmlOptions().suppressHtmlBlocks;
        if (inside.isEmpty() || !rendersHtml) {
            context.delegateRender();
            return;
        }
        StringBuilder edited = new StringBuilder();
        for (int i = 0, replacedUntil = 0; i < raw.length(); i++) {
            int offset = raw.getIndexOffset(i);
            Edit edit = inside.get(offset);
            if (edit != null) {
                edited.append(edit.text());
                replacedUntil = edit.end();
            } else if (offset < 0 || offset >= replacedUntil) {
                edited.append(raw.charAt(i));
            }
        }
        html.rawPre(edited);
    }

    /** A node for the part of a link that an edit replaces. It is rendered as the HTML of that edit. */
    private static final class ReplacementNode extends Node implements TextContainer {
        private static final Pattern TAG = Pattern.compile("<[^>]*+>");
        private final String html;

        ReplacementNode(BasedSequence replaced, String html) {
            super(replaced);
            this.html = html;
        }

        @Override
        public BasedSequence[] getSegments() {
            return EMPTY_SEGMENTS;
        }

        /**
         * Appends the text between the tags, so that a label from the catalog counts for a heading's id and the page's
         * title, as a label in the source does.
         */
        @Override
        public boolean collectText(
                ISequenceBuilder<? extends ISequenceBuilder<?, BasedSequence>, BasedSequence> out,
                int flags,
                NodeVisitor visitor) {
            out.append(HtmlText.unescapeAttribute(TAG.matcher(html).replaceAll("")));
            return false;
        }
    }

    private record ReplacementParserFactory(Function<Document, Collection<Edit>> edits)
            implements InlineParserExtensionFactory {
        @Override
        public CharSequence getCharacters() {
            return "[]<!";
        }

        @Override
        public InlineParserExtension apply(LightInlineParser parser) {
            NavigableMap<Integer, Edit> byStart = new TreeMap<>();
            edits.apply(parser.getDocument()).stream()
                    .sorted(Comparator.comparingInt(Edit::end))
                    .forEach(edit -> byStart.merge(
                            edit.start(),
                            edit,
                            (first, next) -> new Edit(first.start(), next.end(), first.text() + next.text())));
            parser.getDocument().set(EDITS, byStart);
            return new ReplacementParser(byStart);
        }

        @Override
        public @Nullable Set<Class<?>> getAfterDependents() {
            return null;
        }

        @Override
        public @Nullable Set<Class<?>> getBeforeDependents() {
            return null;
        }

        @Override
        public boolean affectsGlobalScope() {
            return false;
        }
    }

    /** Creates a {@link ReplacementNode} node wherever an edit starts in inline text. */
    private static final class ReplacementParser implements InlineParserExtension {
        private final Map<Integer, Edit> edits;
        private @Nullable Delimiter delimiterBeforeLabel;

        ReplacementParser(Map<Integer, Edit> edits) {
            this.edits = edits;
        }

        @Override
        public boolean parse(LightInlineParser parser) {
            BasedSequence input = parser.getInput();
            int start = parser.getIndex();
            int end = start + 1;
            Edit edit = edits.get(input.getIndexOffset(start));
            if (edit != null) {
                while (end < input.length() && input.getIndexOffset(end) < edit.end()) {
                    end++;
                }
                if (parser instanceof InlineParser inlineParser) {
                    actAsBracket(inlineParser, edit.text());
                }
                parser.appendNode(new ReplacementNode(input.subSequence(start, end), edit.text()));
            } else if (parser.peek() == '!' && edits.containsKey(input.getIndexOffset(start) + 1)) {
                // Consume the '!' as text, or flexmark would read it and the next bracket as the start of an image.
                parser.appendText(input, start, end);
            } else {
                return false;
            }
            parser.setIndex(end);
            return true;
        }

        /**
         * Gives a tag the effects of the bracket that it replaces: emphasis can't cross the label's boundary, and
         * enclosing brackets can't form a link.
         */
        private void actAsBracket(InlineParser parser, String html) {
            if (html.equals("</a>")) {
                parser.flushTextNode();
                parser.processDelimiters(delimiterBeforeLabel);
            } else if (!html.endsWith("</a>")) {
                delimiterBeforeLabel = parser.getLastDelimiter();
                for (Bracket outer = parser.getLastBracket(); outer != null; outer = outer.getPrevious()) {
                    outer.setAllowed(outer.isAllowed() && outer.isImage());
                }
            }
        }

        @Override
        public void finalizeBlock(InlineParser parser) {}

        @Override
        public void finalizeDocument(InlineParser parser) {}
    }
}
