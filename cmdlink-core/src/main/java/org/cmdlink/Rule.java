package org.cmdlink;

import static org.cmdlink.Severity.ERROR;
import static org.cmdlink.Severity.WARNING;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The kinds of problem. Later releases may add more. */
public enum Rule {
    MALFORMED_LINK(
            ERROR,
            "The text is meant as a command link, but the markup or the host won't read it so.",
            "Follow the advice under the message."),
    MANGLED_LINK(
            ERROR,
            "The markup changes the destination before the host gets it.",
            "Put an AsciiDoc destination between ++ and ++, or percent-encode the characters."),
    UNKNOWN_CATALOG(
            ERROR,
            "The link names a catalog that is not declared.",
            "Take the suggested name, or declare the catalog."),
    UNKNOWN_COMMAND(
            ERROR,
            "The link names a command that does not exist.",
            "Take the suggested name, declare the command, or list it as external."),
    UNKNOWN_PARAMETER(
            ERROR,
            "The command has no parameter of this name.",
            "Take the suggested name. Quote or escape a value that has an equals sign or a comma."),
    MISSING_PARAMETER(ERROR, "The link gives no value for a required parameter.", "Give one."),
    DUPLICATE_PARAMETER(ERROR, "The link gives one parameter two values.", "Give it once, by name or by position."),
    TOO_MANY_ARGUMENTS(
            ERROR,
            "The link gives more values than the command has parameters.",
            "Remove some, or quote a value that has a space or a comma."),
    BAD_VALUE(
            ERROR,
            "A value has the wrong type, pattern or choice, or is a path that leaves the project.",
            "Give what the message expects."),
    UNKNOWN_ID(
            ERROR, "A value is not among the ids that its parameter takes.", "Take the suggested id, or declare it."),
    MISSING_FILE(ERROR, "A value names a file or page that does not exist, in this letter case.", "Correct the path."),
    MISSING_ANCHOR(
            ERROR, "A value names an element id that the document does not have.", "Add the id, or correct the value."),
    UNSUPPORTED_BY_TARGET(
            ERROR,
            "The chosen target can't carry this call.",
            "Change the call as the message says, or choose another target."),
    UNREADABLE_FILE(
            ERROR,
            "The file can't be read, or is past a limit.",
            "Mend it, or exclude it. The other files are still checked."),
    DEPRECATED(WARNING, "The catalog marks the command as deprecated.", "Use its successor."),
    OUTDATED_SYNTAX(WARNING, "The link has a form that its host no longer reads.", "Write the current form."),
    TRANSLATION_DRIFT(
            WARNING, "A translation's links differ from those of the base text.", "Copy the links from the base text."),
    UNUSED_SUPPRESSION(WARNING, "A suppression comment hides no problem.", "Remove it."),
    UNVERIFIED(
            WARNING,
            "What is declared can't tell whether the link is sound.",
            "List the id as external, or name what declares it in the setting 'imports'."),
    INERT_LINK(
            WARNING,
            "The link stands in a place where its host runs none.",
            "Move it to a place that runs links, or name the command instead.");

    private final Severity defaultSeverity;
    private final String description;
    private final String remedy;

    Rule(Severity defaultSeverity, String description, String remedy) {
        this.defaultSeverity = defaultSeverity;
        this.description = description;
        this.remedy = remedy;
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

    /** What to do about such a problem, in general. */
    public String remedy() {
        return remedy;
    }

    /** The rule that has this {@link #id}. */
    public static Optional<Rule> withId(String id) {
        return Stream.of(values()).filter(rule -> rule.id().equals(id)).findFirst();
    }
}
