package org.cmdlink.internal.check;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.catalog.CommandSpec;
import org.cmdlink.internal.catalog.Signature;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.syntax.Call;
import org.cmdlink.internal.text.Placeholders;
import org.cmdlink.internal.text.SourceSpan;
import org.jspecify.annotations.Nullable;

/**
 * Checks a call against the catalog: that the command exists and is not deprecated, that the arguments fit its
 * parameters, and that the hosts' rules accept it.
 */
public record CatalogCheck(List<HostRule> hostRules) {
    /** The result of a check: the call, bound as far as that was possible, and all its mistakes. */
    public record Verdict(BoundCall call, List<Mistake> mistakes) {}

    public Verdict check(Call parsed, CommandIndex index, LinkContext context) {
        Call call = acceptPlaceholders(parsed);
        List<Mistake> mistakes = new ArrayList<>(call.mistakes());
        CommandSpec command =
                (call.isHostId() ? index.findInAnyCatalog(call.name().id()) : index.find(call.name())).orElse(null);
        if (command == null
                && !call.isHostAction()
                && !call.isMalformed()
                && !Placeholders.containsAny(call.name().toString())) {
            new UnknownNameCheck(index)
                    .checkCommand(call.name(), call.isHostId())
                    .map(unknown -> isFirstCommand(call, index)
                            ? unknown.withAdvice(DeclarationSample.adviceFor(call))
                            : unknown)
                    .ifPresent(unknown -> mistakes.add(unknown.at(call.nameSpan())));
        }
        List<Mistake> argumentMistakes = new ArrayList<>();
        BoundCall bound = bind(call, command, index, context, argumentMistakes);
        if (!call.isMalformed()) {
            mistakes.addAll(argumentMistakes);
            hostRules.forEach(rule -> mistakes.addAll(rule.check(bound, index, context)));
            mistakes.removeIf(mistake -> Placeholders.containsAny(mistake.message()));
        }
        if (command != null && command.deprecated()) {
            mistakes.add(deprecationMistake(call, command, index, context));
        }
        // If the link is in a place where links never run, its other mistakes do no harm.
        if (index.severity(Rule.INERT_LINK).isPresent()
                && mistakes.stream().anyMatch(mistake -> mistake.rule() == Rule.INERT_LINK)) {
            mistakes.removeIf(mistake -> mistake.rule() != Rule.INERT_LINK);
        }
        return new Verdict(bound, mistakes);
    }

    /** Treats the arguments as unknown, and not as malformed, if a placeholder in them kept them from being parsed. */
    private static Call acceptPlaceholders(Call call) {
        return call.mistakes().stream()
                .filter(mistake -> mistake.rule() == Rule.MALFORMED_LINK && Placeholders.containsAny(mistake.message()))
                .findFirst()
                .map(mistake -> call.withUnknownArguments(requireNonNullElse(mistake.part(), call.nameSpan())))
                .orElse(call);
    }

    private static BoundCall bind(
            Call call, @Nullable CommandSpec command, CommandIndex index, LinkContext context, List<Mistake> mistakes) {
        CommandName name = command == null ? call.name() : command.name();
        ArgumentBinder binder = new ArgumentBinder(
                name, command == null || call.mention() ? Signature.ANY : command.signature(), mistakes);
        List<BoundArgument> bound = binder.bind(call);
        // Too many arguments usually mean that one value was split by accident. Mistakes in its pieces would be
        // misleading, so they are discarded.
        boolean valueWasSplit = mistakes.stream().anyMatch(mistake -> mistake.rule() == Rule.TOO_MANY_ARGUMENTS);
        ValueCheck values = new ValueCheck(index, context, valueWasSplit ? new ArrayList<>() : mistakes);
        List<BoundArgument> arguments = bound.stream().map(values::check).toList();
        return new BoundCall(name, command, arguments, binder.options(), call.messages());
    }

    /**
     * Returns the mistake of calling a deprecated command. It includes a fix that inserts the successor's name only if
     * the successor accepts the same arguments for the same parameters.
     */
    private static Mistake deprecationMistake(Call call, CommandSpec command, CommandIndex index, LinkContext context) {
        Mistake mistake = Mistake.of(Rule.DEPRECATED, "the command '" + command.name() + "' is deprecated")
                .at(call.nameSpan());
        String replacedBy = command.replacedBy();
        CommandName name =
                replacedBy == null ? null : CommandName.parse(replacedBy).orElse(null);
        if (name == null) {
            return mistake;
        }
        CommandSpec successor = index.find(name).orElse(null);
        List<Mistake> bindingMistakes = new ArrayList<>();
        List<BoundArgument> oldArguments =
                bind(call, command, index, context, bindingMistakes).arguments();
        bind(call, successor, index, context, bindingMistakes);
        // A positional value would go to the wrong parameter if the successor orders its parameters differently.
        boolean reordered = successor != null
                && call.arguments().stream().anyMatch(argument -> argument.name() == null)
                && oldArguments.stream()
                        .anyMatch(argument -> argument.name() != null
                                && successor.signature().names().contains(argument.name())
                                && successor.signature().indexOf(argument.name()) != argument.position());
        boolean reachable = !call.isHostId()
                || Objects.equals(index.findInAnyCatalog(name.id()).orElse(null), successor);
        Mistake advised = mistake.withSuggestion(Optional.of(name.toString()));
        String namePrefix = call.namePrefix();
        if (namePrefix == null || !bindingMistakes.isEmpty() || !reachable || call.isMalformed() || reordered) {
            return advised;
        }
        SourceSpan prefixAndName = call.nameSpan()
                .source()
                .span(
                        Math.max(0, call.nameSpan().start() - namePrefix.length()),
                        call.nameSpan().end());
        // If the name is written with an entity or an attribute reference, it is unclear which text to replace.
        return prefixAndName.text().equals(namePrefix + call.name())
                ? advised.withRepair(
                        prefixAndName.replaceWith(namePrefix + (call.isHostId() ? name.id() : name.toString())))
                : advised;
    }

    /** Returns whether a call in one of cmdlink's own syntaxes is in a project that declares no command yet. */
    private static boolean isFirstCommand(Call call, CommandIndex index) {
        return !call.isHostId() && index.commands().isEmpty();
    }
}
