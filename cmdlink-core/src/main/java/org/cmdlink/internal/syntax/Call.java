package org.cmdlink.internal.syntax;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.Placeholders;
import org.cmdlink.internal.text.SourceSpan;
import org.jspecify.annotations.Nullable;

/**
 * The command name and arguments that were parsed from a link, before they are checked against the catalog.
 *
 * @param nameSpan the span of the command's name, or of the token that stands for it
 * @param isHostId whether the name is a host's command id, which has no catalog part and is looked up in all catalogs
 * @param namePrefix the text directly before the name, such as {@code cmd:}, which a fix of the name verifies and
 *     keeps; null if the link does not contain the name
 * @param mistakes the mistakes that were found while parsing the link
 * @param options the argument names, such as {@code title}, that set an attribute of the link element unless the
 *     command has a parameter of that name
 * @param messages the messages to show after the command has run, by outcome: {@code completion} and {@code error}
 * @param mention whether the link only names its command, so that there are no arguments to check
 */
public record Call(
        CommandName name,
        SourceSpan nameSpan,
        boolean isHostId,
        @Nullable String namePrefix,
        List<RawArgument> arguments,
        List<Mistake> mistakes,
        Set<String> options,
        Map<String, String> messages,
        boolean mention) {

    /**
     * An argument that has not been matched to a parameter yet.
     *
     * @param name the parameter's name, or null for a positional argument
     * @param nameSpan the span of the name, or null if the link does not contain the name
     * @param rawValue the value's text in the link, which is JSON for a typed value
     */
    public record RawArgument(
            @Nullable String name, @Nullable SourceSpan nameSpan, Value value, MappedText rawValue) {
        public static RawArgument of(@Nullable MappedText name, Value value, MappedText rawValue) {
            return name == null
                    ? positional(value, rawValue)
                    : new RawArgument(name.text(), name.span(), value, rawValue);
        }

        public static RawArgument text(@Nullable MappedText name, MappedText value) {
            return of(name, new Value.Text(value.text()), value);
        }

        public static RawArgument positional(Value value, MappedText rawValue) {
            return new RawArgument(null, null, value, rawValue);
        }

        /** Creates a text argument whose parameter name is implied by the form of the link, and not written in it. */
        public static RawArgument implied(String name, MappedText value) {
            return new RawArgument(name, null, new Value.Text(value.text()), value);
        }

        /** Returns the span of the argument's name, or of its value if the link does not contain the name. */
        public SourceSpan nameOrValueSpan() {
            return nameSpan == null ? rawValue.span() : nameSpan;
        }
    }

    /** Creates a call in one of cmdlink's own syntaxes, where the name is {@code id} or {@code catalog:id}. */
    public static Call of(MappedText name, String namePrefix, List<RawArgument> arguments)
            throws UnparsableLinkException {
        CommandName parsed = CommandName.parse(name.text())
                .orElseThrow(() -> UnparsableLinkException.malformed(
                        name,
                        name.text().isEmpty()
                                ? "the link names no command"
                                : Phrases.quote(name.text()) + " is not a valid command name",
                        "write the name as id, or as catalog:id"));
        return new Call(parsed, name.span(), false, namePrefix, arguments, List.of(), Set.of(), Map.of(), false);
    }

    /** Creates a call in a host's syntax, where the whole name is the command's id. */
    public static Call ofHost(MappedText id, String namePrefix, List<RawArgument> arguments, List<Mistake> mistakes) {
        return new Call(
                CommandName.of(id.text()), id.span(), true, namePrefix, arguments, mistakes, Set.of(), Map.of(), false);
    }

    /** Creates a call whose link does not contain the command's name, but a token that stands for the command. */
    public static Call ofToken(
            CommandName name, MappedText token, List<RawArgument> arguments, List<Mistake> mistakes) {
        return new Call(name, token.span(), false, null, arguments, mistakes, Set.of(), Map.of(), false);
    }

    public Call withArguments(List<RawArgument> others) {
        return new Call(name, nameSpan, isHostId, namePrefix, others, mistakes, options, messages, mention);
    }

    public Call withOptions(Set<String> names) {
        return new Call(name, nameSpan, isHostId, namePrefix, arguments, mistakes, names, messages, mention);
    }

    public Call withMessages(Map<String, String> newMessages) {
        return new Call(name, nameSpan, isHostId, namePrefix, arguments, mistakes, options, newMessages, mention);
    }

    /**
     * Returns a copy whose arguments are unknown, because a template or a program produces them from {@code text}
     * later. Mistakes that mention a placeholder are dropped.
     */
    public Call withUnknownArguments(SourceSpan text) {
        return new Call(
                name,
                nameSpan,
                isHostId,
                namePrefix,
                List.of(RawArgument.positional(new Value.Variable(text.text()), MappedText.of(text))),
                mistakes.stream()
                        .filter(mistake -> !Placeholders.containsAny(mistake.message()))
                        .toList(),
                options,
                messages,
                true);
    }

    /** Returns a copy that calls a host action: an action that the syntax itself knows, and no catalog declares. */
    public Call asHostAction() {
        return new Call(name, nameSpan, true, null, arguments, mistakes, options, messages, mention);
    }

    /** Returns whether this is a call of a {@linkplain #asHostAction host action}. */
    public boolean isHostAction() {
        return isHostId && namePrefix == null;
    }

    /** Returns a copy that only names its command, so that its arguments are not checked. */
    public Call asMention() {
        return new Call(name, nameSpan, isHostId, namePrefix, arguments, mistakes, options, messages, true);
    }

    /** Returns whether the link is malformed. Checking its arguments would then only report the same mistake again. */
    public boolean isMalformed() {
        return mistakes.stream().anyMatch(mistake -> mistake.rule() == Rule.MALFORMED_LINK);
    }
}
