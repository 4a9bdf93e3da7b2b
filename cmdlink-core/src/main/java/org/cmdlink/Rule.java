package org.cmdlink;

import static org.cmdlink.Severity.ERROR;
import static org.cmdlink.Severity.WARNING;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The kinds of problem that cmdlink reports. Each rule can be set to {@code error}, {@code warning} or {@code off}
 * under {@code rules} in {@code cmdlink.yaml}. Later releases may add more rules.
 */
public enum Rule {
    /**
     * Reports text that is meant as a command link, but that the markup or the host application won't parse as one,
     * such as {@code [Open] (cmd:app.open)}.
     */
    MALFORMED_LINK(
            ERROR,
            "The text is meant as a command link, but the markup or the application won't parse it as one.",
            "Follow the advice under the message."),
    /**
     * Reports a link whose URL the markup changes before the host application gets it. For example, Asciidoctor
     * replaces {@code --} with a dash.
     */
    MANGLED_LINK(
            ERROR,
            "The markup changes the URL before the application gets it.",
            "Put an AsciiDoc URL between ++ and ++, or percent-encode the characters."),
    /** Reports a link to {@code catalog:id} whose catalog is not declared. */
    UNKNOWN_CATALOG(
            ERROR, "The link names a catalog that is not declared.", "Use the suggested name, or declare the catalog."),
    /** Reports a link to a command that does not exist. */
    UNKNOWN_COMMAND(
            ERROR,
            "The link names a command that does not exist.",
            "Use the suggested name, declare the command, or list it as external."),
    /** Reports a named argument for which the command has no parameter. */
    UNKNOWN_PARAMETER(
            ERROR,
            "The command has no parameter of this name.",
            "Use the suggested name. Quote or escape a value that has an equals sign or a comma."),
    /** Reports a link that has no value for a required parameter. */
    MISSING_PARAMETER(ERROR, "The link gives no value for a required parameter.", "Add a value for the parameter."),
    /** Reports a link that has two values for one parameter, by name or by position. */
    DUPLICATE_PARAMETER(ERROR, "The link gives one parameter two values.", "Give it once, by name or by position."),
    /** Reports a link that has more arguments than the command has parameters. */
    TOO_MANY_ARGUMENTS(
            ERROR,
            "The link gives more values than the command has parameters.",
            "Remove the extra values, or quote a value that has a space or a comma."),
    /**
     * Reports a value that does not match its parameter's type, pattern or choices, or a path that leads outside the
     * project.
     */
    BAD_VALUE(
            ERROR,
            "A value has the wrong type, pattern or choice, or is a path outside the project.",
            "Give a value of the kind that the message names."),
    /** Reports a value that is not in the set of ids that its parameter accepts, such as an unknown view id. */
    UNKNOWN_ID(ERROR, "A value is not among the ids that its parameter takes.", "Use the suggested id, or declare it."),
    /** Reports a value that names a file or page that does not exist. The comparison is case-sensitive. */
    MISSING_FILE(ERROR, "A value names a file or page that does not exist. Letter case matters.", "Correct the path."),
    /** Reports a value that names an element id that the document does not have. */
    MISSING_ANCHOR(
            ERROR, "A value names an element id that the document does not have.", "Add the id, or correct the value."),
    /**
     * Reports a link that can't be rewritten for the chosen {@linkplain Settings#target target}, such as a link that
     * prompts for a value when the target is {@code vscode}.
     */
    UNSUPPORTED_BY_TARGET(
            ERROR,
            "The link can't be written for the chosen target.",
            "Change the call as the message says, or choose another target."),
    /**
     * Reports a file that can't be read or that exceeds a limit, such as the maximum size. The other files are still
     * checked.
     */
    UNREADABLE_FILE(
            ERROR,
            "The file can't be read, or exceeds a limit.",
            "Fix the file, or exclude it. The other files are still checked."),
    /** Reports a link to a command that the catalog marks as deprecated. */
    DEPRECATED(WARNING, "The catalog marks the command as deprecated.", "Use the command that replaces it."),
    /** Reports a link in a form that its host application no longer accepts, such as Didact's {@code commandId='x'}. */
    OUTDATED_SYNTAX(WARNING, "The link has a form that its application no longer accepts.", "Write the current form."),
    /** Reports a translation whose links differ from those of the original text. */
    TRANSLATION_DRIFT(
            WARNING, "A translation's links differ from those of the base text.", "Copy the links from the base text."),
    /** Reports a suppression comment, such as {@code cmdlink-ignore}, that hides no problem. */
    UNUSED_SUPPRESSION(WARNING, "A suppression comment hides no problem.", "Remove the comment."),
    /**
     * Reports a link that cmdlink can neither confirm nor reject, such as one whose command may be declared outside the
     * project.
     */
    UNVERIFIED(
            WARNING,
            "cmdlink can't tell whether the link works.",
            "List the id as external, or name the manifest that declares it in the setting 'imports'."),
    /**
     * Reports a link in a place where its host application does not run links, such as the plain {@code description} of
     * a VS Code setting.
     */
    INERT_LINK(
            WARNING,
            "The link is in a place where its application does not run links.",
            "Move it to a place that runs links, or name the command instead.");

    private final Severity defaultSeverity;
    private final String description;
    private final String remedy;

    Rule(Severity defaultSeverity, String description, String remedy) {
        this.defaultSeverity = defaultSeverity;
        this.description = description;
        this.remedy = remedy;
    }

    /**
     * Returns the rule's name in reports, suppression comments and {@code cmdlink.yaml}, such as
     * {@code unknown-command}.
     */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /**
     * Returns the severity that this rule's problems have unless {@code rules} in {@code cmdlink.yaml} overrides it.
     */
    public Severity defaultSeverity() {
        return defaultSeverity;
    }

    /** Returns one sentence that describes what this rule finds. */
    public String description() {
        return description;
    }

    /** Returns general advice on how to fix this rule's problems. */
    public String remedy() {
        return remedy;
    }

    /** Returns the rule with the given {@link #id()}, such as {@code unknown-command}, or empty if there is none. */
    public static Optional<Rule> withId(String id) {
        return Stream.of(values()).filter(rule -> rule.id().equals(id)).findFirst();
    }
}
