package org.cmdlink.internal.site;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.text.Edit;

/**
 * What a check has found out about the links to rewrite.
 *
 * @param edits the edits that rewrite links, by source file
 * @param editsByLink the same edits, grouped by the link that they rewrite
 * @param fileReferences the references to other files, by the place of the document that contains them
 * @param documentsBySymlink the document that each symbolic link in a site stands for
 * @param texts returns the text of a source file, decoded as it was for the check
 * @param plainTexts returns the text of each file with links, with every link replaced by its label
 */
public record RewrittenLinks(
        Map<Path, Set<Edit>> edits,
        Map<Path, List<List<Edit>>> editsByLink,
        Map<Path, List<ScanResult.FileReference>> fileReferences,
        Map<Path, Path> documentsBySymlink,
        Function<Path, String> texts,
        Supplier<Map<Path, String>> plainTexts) {}
