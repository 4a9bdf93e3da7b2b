package org.cmdlink.internal.report.output;

import java.util.List;
import org.cmdlink.CmdlinkException;
import org.cmdlink.internal.text.Spelling;
import org.cmdlink.internal.text.Words;

/** All forms of report. */
public final class Formats {
    private static final List<Format> ALL = List.of(
            new JsonFormat(),
            new SarifFormat(),
            new JunitFormat(),
            new HtmlFormat(),
            new GithubFormat(),
            new TextFormat());

    private Formats() {}

    /**
     * Gives a format by its name.
     *
     * @throws CmdlinkException if there is none
     */
    public static Format named(String name) {
        return ALL.stream()
                .filter(format -> format.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new CmdlinkException("the setting 'reports': there is no report " + Words.quote(name)
                        + Spelling.hint(name, ALL.stream().map(Format::name).toList())));
    }
}
