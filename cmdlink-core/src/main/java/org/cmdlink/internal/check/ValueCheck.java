package org.cmdlink.internal.check;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.cmdlink.Rule;
import org.cmdlink.catalog.ParameterType;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.catalog.IdSet;
import org.cmdlink.internal.catalog.ParameterSpec;
import org.cmdlink.internal.catalog.ValueType;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.syntax.Value;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.Placeholders;
import org.cmdlink.internal.text.SpellingSuggester;

/**
 * Checks that an argument's value fits its parameter's type, and that the file, page, id, command or anchor that it
 * names exists. It also converts the value: for example, the text {@code 3} becomes a JSON number for an
 * {@code integer} parameter.
 */
record ValueCheck(CommandIndex index, LinkContext context, List<Mistake> mistakes) {

    BoundArgument check(BoundArgument argument) {
        int firstNewMistake = mistakes.size();
        BoundArgument checked = checkValue(argument);
        mistakes.subList(firstNewMistake, mistakes.size()).replaceAll(mistake -> mistake.at(argument.valueSpan()));
        return checked;
    }

    private BoundArgument checkValue(BoundArgument argument) {
        ParameterSpec parameter = argument.parameter();
        Value value = argument.value();
        if (parameter == null
                || !(value instanceof Value.Text || value instanceof Value.Typed)
                || needsNoCheck(value, parameter)
                || Placeholders.containsAny(value.text())) {
            return argument;
        }
        ValueType type = parameter.type();
        Optional<String> expected =
                hasOtherType(value, type) ? Optional.of(type.description()) : type.expectedInstead(value.text());
        if (expected.isPresent()) {
            String found = value instanceof Value.Typed ? value.json() : value.text();
            mistakes.add(Mistake.of(
                            Rule.BAD_VALUE,
                            argument.displayName() + " must be " + expected.get() + ", not " + Phrases.quote(found))
                    .withSuggestion(SpellingSuggester.of(type.values()).nearest(value.text())));
            return argument;
        }
        return switch (type.kind()) {
            case INTEGER, NUMBER, BOOLEAN, JSON -> argument.withValue(new Value.Typed(ValueType.toJson(value.text())));
            case FILE -> new PathCheck(context, mistakes).checkFile(argument, type.root());
            case PAGE -> new PathCheck(context, mistakes).checkPage(argument, type.root());
            default -> {
                checkReference(type, value.text()).ifPresent(mistakes::add);
                yield argument;
            }
        };
    }

    /**
     * Returns whether a value is accepted as it is: anything for the type {@code any}, a typed value for the type
     * {@code json}, and a JSON {@code null} that skips an optional parameter.
     */
    private static boolean needsNoCheck(Value value, ParameterSpec parameter) {
        ParameterType kind = parameter.type().kind();
        return kind == ParameterType.ANY
                || (value instanceof Value.Typed
                        && (kind == ParameterType.JSON || (value.json().equals("null") && !parameter.isRequired())));
    }

    /**
     * Returns whether a typed value is the wrong kind of JSON for its parameter. A number or a boolean is accepted as
     * text, because text is the default type of a parameter.
     */
    private static boolean hasOtherType(Value value, ValueType type) {
        return value instanceof Value.Typed typed
                && (typed.value() instanceof Json.Literal
                        ? value.json().equals("null")
                        : type.isJson() || typed.value().string().isEmpty());
    }

    /** Checks that the id, command or anchor that a value refers to exists. */
    private Optional<Mistake> checkReference(ValueType type, String value) {
        return switch (type.kind()) {
            case ID -> new UnknownNameCheck(index).checkId(requireNonNull(type.set()), value);
            case COMMAND -> checkCommand(value);
            case ANCHOR -> checkAnchor(value);
            default -> Optional.empty();
        };
    }

    private Optional<Mistake> checkCommand(String value) {
        Optional<CommandName> name = CommandName.parse(value);
        if (name.isEmpty()) {
            return Optional.of(Mistake.of(Rule.BAD_VALUE, Phrases.quote(value) + " is not a valid command name"));
        }
        return index.find(name.get()).isPresent()
                ? Optional.empty()
                : new UnknownNameCheck(index).checkCommand(name.get(), false);
    }

    private Optional<Mistake> checkAnchor(String id) {
        IdSet anchors = context.elementIds().get();
        return anchors.ids().contains(id)
                ? Optional.empty()
                : Optional.of(
                        Mistake.of(Rule.MISSING_ANCHOR, "this document has no element with the id " + Phrases.quote(id))
                                .withSuggestion(anchors.spelling().get().nearest(id))
                                .withFallbackAdvice(
                                        "give an element that id, such as {#id} in Markdown or [[id]] in AsciiDoc"));
    }
}
