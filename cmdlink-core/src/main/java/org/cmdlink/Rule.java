package org.cmdlink;

import static org.cmdlink.Severity.ERROR;
import static org.cmdlink.Severity.WARNING;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The kinds of problem. Later releases may add more. */
public enum Rule {
    MALFORMED_LINK(ERROR, "The text is meant as a command link, but the markup or the host won't read it so."),
    MANGLED_LINK(ERROR, "The markup changes the destination before the host gets it."),
    UNKNOWN_CATALOG(ERROR, "The link names a catalog that is not declared."),
    UNKNOWN_COMMAND(ERROR, "The link names a command that does not exist."),
    UNKNOWN_PARAMETER(ERROR, "The command has no parameter of this name."),
    MISSING_PARAMETER(ERROR, "The link gives no value for a required parameter."),
    DUPLICATE_PARAMETER(ERROR, "The link gives one parameter two values."),
    TOO_MANY_ARGUMENTS(ERROR, "The link gives more values than the command has parameters."),
    BAD_VALUE(ERROR, "A value has the wrong type, pattern or choice, or is a path that leaves the project."),
    UNKNOWN_ID(ERROR, "A value is not among the ids that its parameter takes."),
    MISSING_FILE(ERROR, "A value names a file or page that does not exist, in this letter case."),
    MISSING_ANCHOR(ERROR, "A value names an element id that the document does not have."),
    UNSUPPORTED_BY_TARGET(ERROR, "The chosen target can't carry this call."),
    UNREADABLE_FILE(ERROR, "The file can't be read, or is past a limit."),
    DEPRECATED(WARNING, "The catalog marks the command as deprecated."),
    OUTDATED_SYNTAX(WARNING, "The link has a form that its host no longer reads."),
    TRANSLATION_DRIFT(WARNING, "A translation's links differ from those of the base text."),
    UNUSED_SUPPRESSION(WARNING, "A suppression comment hides no problem."),
    UNVERIFIED(WARNING, "What is declared can't tell whether the link is sound.");

    private final Severity defaultSeverity;
    private final String description;

    Rule(Severity defaultSeverity, String description) {
        this.defaultSeverity = defaultSeverity;
        this.description = description;
    }

    /** The name in reports, comments and {@code cmdlink.yaml}, such as {@code unknown-command}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** What the rule's problems weigh unless the catalog's {@code rules} say otherwise. */
    public Severity defaultSeverity() {
        return defaultSeverity;
    }

    /** One sentence on what the rule finds. */
    public String description() {
        return description;
    }

    /** The rule that has this {@link #id}. */
    public static Optional<Rule> withId(String id) {
        return Stream.of(values()).filter(rule -> rule.id().equals(id)).findFirst();
    }
}
