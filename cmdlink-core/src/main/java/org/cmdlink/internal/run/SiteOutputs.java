package org.cmdlink.internal.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.cmdlink.CmdlinkException;
import org.cmdlink.Console;
import org.cmdlink.internal.io.SourceReader;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.project.Project;
import org.cmdlink.internal.project.Setting;
import org.cmdlink.internal.site.RewriteOutput;
import org.cmdlink.internal.site.RewrittenLinks;
import org.cmdlink.internal.targets.LinkRewriter;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.HtmlText;
import org.cmdlink.internal.text.Lazy;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.UnreadableException;

/** Turns a checked project into the output that its sites need, for {@code rewrite} and for the generators' plugins. */
public final class SiteOutputs {
    private SiteOutputs() {}

    /**
     * Collects the rewritten links, and lets each site add what its generator needs.
     *
     * @param copies the path of each copy, by the path of its source
     */
    public static RewriteOutput of(CheckedProject check, Map<Path, Path> copies) {
        Project project = check.project();
        Map<Path, List<ScanResult.FileReference>> fileReferences = new TreeMap<>(PathText.ORDER);
        Map<Path, List<List<Edit>>> editsByLink = new TreeMap<>(PathText.ORDER);
        Map<Path, Set<Edit>> edits = check.mergedResults().edits();
        for (CheckedDocument document : check.documents()) {
            fileReferences.put(
                    check.inventory().sites().placeOf(document.path()),
                    document.includedFiles().fileReferences());
            for (CheckedDocument.LinkWithEdits link : document.links()) {
                Path file = link.link().position().path();
                if (edits.containsKey(file)) {
                    editsByLink
                            .computeIfAbsent(file, unused -> new ArrayList<>())
                            .add(link.edits());
                }
            }
        }
        Function<Path, String> texts = textReader(check);
        RewriteOutput output = new RewriteOutput(
                project.settings().get(Setting.OUTPUT_DIRECTORY),
                project.reader(),
                project.settings().targetOrDefault().script(project.index()),
                copies,
                new RewrittenLinks(
                        edits,
                        editsByLink,
                        fileReferences,
                        check.inventory().documentsBySymlink(),
                        texts,
                        Lazy.of(() -> plainTexts(check, texts))));
        check.inventory().sites().all().forEach(site -> site.addToOutput(output));
        return output;
    }

    private static Function<Path, String> textReader(CheckedProject check) {
        SourceReader reader = check.project().reader();
        UnaryOperator<Source> decoder = check.includeDecoder();
        return file -> {
            try {
                return decoder.apply(reader.read(file)).text();
            } catch (UnreadableException e) {
                throw new CmdlinkException(reader.nameOf(file) + ": can't read this file again: " + e.getMessage());
            }
        };
    }

    /** The result is never parsed as markup, so the labels lose the character references that escape them. */
    private static Map<Path, String> plainTexts(CheckedProject check, Function<Path, String> texts) {
        LinkRewriter rewriter = check.project().rewriter().forMedium(LinkRewriter.Medium.PLAIN_TEXT);
        Map<Path, String> plain = new HashMap<>();
        CheckedProject.of(check.inventory(), rewriter, Console.SILENT)
                .mergedResults()
                .edits()
                .forEach((file, edits) -> {
                    List<Edit> unescaped = edits.stream()
                            .map(edit -> new Edit(edit.start(), edit.end(), HtmlText.unescapeAttribute(edit.text())))
                            .toList();
                    plain.put(file, Edit.apply(texts.apply(file), unescaped));
                });
        return plain;
    }
}
