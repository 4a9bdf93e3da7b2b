package org.cmdlink.internal.report.output;

import java.util.List;
import org.cmdlink.CmdlinkException;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.SpellingSuggester;

/** Looks up a {@link ReportFormat} by its name. */
public final class ReportFormats {
    private static final List<ReportFormat> ALL = List.of(
            new JsonFormat(),
            new SarifFormat(),
            new JunitFormat(),
            new HtmlFormat(),
            new GithubFormat(),
            new TextFormat());

    private ReportFormats() {}

    /**
     * Returns the format with the given name, such as {@code sarif}.
     *
     * @throws CmdlinkException if there is no such format
     */
    public static ReportFormat byName(String name) {
        return ALL.stream()
                .filter(format -> format.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new CmdlinkException("the setting 'reports': there is no report "
                        + Phrases.quote(name)
                        + SpellingSuggester.hint(
                                name, ALL.stream().map(ReportFormat::name).toList())));
    }
}
