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
 * Applies the edits of {@link MarkdownMarkup#FOR_HTML} while flexmark parses and renders, so that the nodes keep their
 * places in the original text and other extensions see the labels.
 *
 * @param edits gives them for a document, before any of it is parsed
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
        parser.customInlineParserExtensionFactory(new Factory(edits));
    }

    @Override
    public void extend(HtmlRenderer.Builder renderer, String rendererType) {
        renderer.nodeRendererFactory(options -> () -> Set.of(
                new NodeRenderingHandler<>(Tags.class, (tags, context, html) -> html.raw(tags.html)),
                new NodeRenderingHandler<>(
                        HtmlInline.class, (tag, context, html) -> renderRaw(tag.getChars(), context, html)),
                new NodeRenderingHandler<>(
                        HtmlBlock.class, (block, context, html) -> renderRaw(block.getContentChars(), context, html))));
    }

    private static void renderRaw(BasedSequence raw, NodeRendererContext context, HtmlWriter html) {
        Map<Integer, Edit> inside = EDITS.get(context.getDocument()).subMap(raw.getStartOffset(), raw.getEndOffset());
        boolean shown = !context.getHtmlOptions().escapeInlineHtml
                && !context.getHtmlOptions().suppressInlineHtml
                && !context.getHtmlOptions().escapeHtmlBlocks
                && !context.getHtmlOptions().suppressHtmlBlocks;
        if (inside.isEmpty() || !shown) {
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

    /** Stands for the part of a link that an edit replaces. */
    private static final class Tags extends Node implements TextContainer {
        private static final Pattern TAG = Pattern.compile("<[^>]*+>");
        private final String html;

        Tags(BasedSequence replaced, String html) {
            super(replaced);
            this.html = html;
        }

        @Override
        public BasedSequence[] getSegments() {
            return EMPTY_SEGMENTS;
        }

        /** A label from the catalog counts for a heading's id and the page's title, as a typed one does. */
        @Override
        public boolean collectText(
                ISequenceBuilder<? extends ISequenceBuilder<?, BasedSequence>, BasedSequence> out,
                int flags,
                NodeVisitor visitor) {
            out.append(HtmlText.unescapeAttribute(TAG.matcher(html).replaceAll("")));
            return false;
        }
    }

    private record Factory(Function<Document, Collection<Edit>> edits) implements InlineParserExtensionFactory {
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
            return new Replacing(byStart);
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

    private static final class Replacing implements InlineParserExtension {
        private final Map<Integer, Edit> edits;
        private @Nullable Delimiter beforeLabel;

        Replacing(Map<Integer, Edit> edits) {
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
                if (parser instanceof InlineParser whole) {
                    actAsBracket(whole, edit.text());
                }
                parser.appendNode(new Tags(input.subSequence(start, end), edit.text()));
            } else if (parser.peek() == '!' && edits.containsKey(input.getIndexOffset(start) + 1)) {
                // flexmark would take the bracket after it along, as the start of an image.
                parser.appendText(input, start, end);
            } else {
                return false;
            }
            parser.setIndex(end);
            return true;
        }

        /** Emphasis stays inside a link's label, and the brackets around a link are none. */
        private void actAsBracket(InlineParser parser, String html) {
            if (html.equals("</a>")) {
                parser.flushTextNode();
                parser.processDelimiters(beforeLabel);
            } else if (!html.endsWith("</a>")) {
                beforeLabel = parser.getLastDelimiter();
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
