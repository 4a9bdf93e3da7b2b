package org.cmdlink.asciidoctor;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.asciidoctor.ast.ContentModel;
import org.asciidoctor.ast.PhraseNode;
import org.asciidoctor.ast.StructuralNode;
import org.asciidoctor.extension.InlineMacroProcessor;
import org.cmdlink.CmdlinkException;
import org.cmdlink.internal.markup.asciidoc.AsciiDocMarkup;
import org.cmdlink.internal.project.Project;
import org.cmdlink.internal.run.convert.Conversion;
import org.cmdlink.internal.run.convert.ConverterSession;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.HtmlText;
import org.cmdlink.internal.text.Source;

/**
 * Handles a {@code cmd:} macro that was not in any source file, such as one that another extension generated.
 * Asciidoctor has already applied its substitutions to the macro, so this class reverses them as far as possible.
 * Registering a macro also makes Asciidoctor treat {@code \cmd:} as an escape.
 */
final class GeneratedMacroProcessor extends InlineMacroProcessor {
    /**
     * The Ruby pattern for {@code cmd:name[arguments]}, with or without an escaping backslash. It does not match inside
     * a word, or inside a URL, which Asciidoctor's link macro processes later. The look-behind comes after
     * {@code cmd:}, so that Ruby can search for that literal text and skip all the rest.
     */
    private static final String PATTERN =
            "(?m)\\\\?cmd:(?<![[:alnum:]_:/#=-]cmd:)([^\\s\\[\\]<>`\"]+)\\[(|.*?[^\\\\])\\]";

    private static final Map<String, String> REVERSE_TYPOGRAPHY = Map.of(
            "&#8212;&#8203;",
            "--",
            "&#8201;&#8212;&#8201;",
            " -- ",
            "&#8230;&#8203;",
            "...",
            "&#8217;",
            "'",
            "&#8594;",
            "->",
            "&#8658;",
            "=>");

    private final ConverterSession converter;

    GeneratedMacroProcessor(ConverterSession converter) {
        super("cmd", new HashMap<>(Map.of(REGEXP, PATTERN, ContentModel.KEY, ":text")));
        this.converter = converter;
    }

    @Override
    public PhraseNode process(StructuralNode parent, String target, Map<String, Object> attributes) {
        String content = Objects.toString(attributes.get("text"), "").replace("]", "\\]");
        for (Map.Entry<String, String> replacement : REVERSE_TYPOGRAPHY.entrySet()) {
            content = content.replace(replacement.getKey(), replacement.getValue());
        }
        ConversionJob job = ConversionJob.of(parent.getDocument());
        Source source = job.source(HtmlText.unescapeAttribute("cmd:" + target + "[" + content + "]"));
        Set<Edit> edits = Set.of();
        try {
            Project project = job.openProject(converter, job::setting);
            Conversion conversion = Conversion.of(project, job.rewriter(project), source, new AsciiDocMarkup());
            ProblemLog.report(converter.report(project, conversion), this);
            edits = conversion.editsOf(source);
        } catch (CmdlinkException e) {
            ProblemLog.report(e, this);
        }
        String text = edits.isEmpty() ? "\\" + source.text() : Edit.apply(source.text(), edits);
        return createPhraseNode(parent, "quoted", text, new HashMap<>(Map.of("subs", "normal")));
    }
}
