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

/** Checks calls against the catalog. */
public record CatalogCheck(List<HostRule> hostRules) {
    /** A call as far as it could be understood, and all that is wrong with it. */
    public record Verdict(BoundCall call, List<Mistake> mistakes) {}

    public Verdict check(Call written, CommandIndex index, LinkContext around) {
        Call call = withBlanksAccepted(written);
        List<Mistake> mistakes = new ArrayList<>(call.mistakes());
        CommandSpec command =
                (call.hostId() ? index.findInAnyCatalog(call.name().id()) : index.find(call.name())).orElse(null);
        if (command == null
                && !call.isHostsOwn()
                && !call.isMalformed()
                && !Placeholders.containsAny(call.name().toString())) {
            new UnknownNameCheck(index)
                    .command(call.name(), call.hostId())
                    .ifPresent(unknown -> mistakes.add(unknown.at(call.nameAt())));
        }
        List<Mistake> ofArguments = new ArrayList<>();
        BoundCall bound = bind(call, command, index, around, ofArguments);
        if (!call.isMalformed()) {
            mistakes.addAll(ofArguments);
            hostRules.forEach(check -> mistakes.addAll(check.check(bound, index, around)));
            mistakes.removeIf(mistake -> Placeholders.containsAny(mistake.message()));
        }
        if (command != null && command.deprecated()) {
            mistakes.add(deprecation(call, command, index, around));
        }
        // Where no link runs, whatever else is wrong with one does no harm.
        if (index.severity(Rule.INERT_LINK).isPresent()
                && mistakes.stream().anyMatch(mistake -> mistake.rule() == Rule.INERT_LINK)) {
            mistakes.removeIf(mistake -> mistake.rule() != Rule.INERT_LINK);
        }
        return new Verdict(bound, mistakes);
    }

    /** Arguments that can't be read for a blank in them are unknown, but not wrong. */
    private static Call withBlanksAccepted(Call call) {
        return call.mistakes().stream()
                .filter(mistake -> mistake.rule() == Rule.MALFORMED_LINK && Placeholders.containsAny(mistake.message()))
                .findFirst()
                .map(mistake -> call.withUnknownArguments(requireNonNullElse(mistake.part(), call.nameAt())))
                .orElse(call);
    }

    private static BoundCall bind(
            Call call, @Nullable CommandSpec command, CommandIndex index, LinkContext around, List<Mistake> mistakes) {
        CommandName name = command == null ? call.name() : command.name();
        ArgumentBinder binder = new ArgumentBinder(
                name, command == null || call.mention() ? Signature.ANY : command.signature(), mistakes);
        List<BoundArgument> bound = binder.bind(call);
        // Where there are too many, one was most likely split, and its parts say nothing of what was meant.
        boolean split = mistakes.stream().anyMatch(mistake -> mistake.rule() == Rule.TOO_MANY_ARGUMENTS);
        ValueCheck values = new ValueCheck(index, around, split ? new ArrayList<>() : mistakes);
        List<BoundArgument> arguments = bound.stream().map(values::check).toList();
        return new BoundCall(name, command, arguments, binder.options(), call.messages());
    }

    /** The successor's name can simply be put in only if it takes the same arguments for the same parameters. */
    private static Mistake deprecation(Call call, CommandSpec command, CommandIndex index, LinkContext around) {
        Mistake mistake = Mistake.of(Rule.DEPRECATED, "the command '" + command.name() + "' is deprecated")
                .at(call.nameAt());
        String replacedBy = command.replacedBy();
        CommandName name =
                replacedBy == null ? null : CommandName.parse(replacedBy).orElse(null);
        if (name == null) {
            return mistake;
        }
        CommandSpec successor = index.find(name).orElse(null);
        List<Mistake> misfits = new ArrayList<>();
        List<BoundArgument> before = bind(call, command, index, around, misfits).arguments();
        bind(call, successor, index, around, misfits);
        // By position, a value would go to another parameter if the successor has them in another order.
        boolean reordered = successor != null
                && call.arguments().stream().anyMatch(given -> given.name() == null)
                && before.stream()
                        .anyMatch(argument -> argument.name() != null
                                && successor.signature().names().contains(argument.name())
                                && successor.signature().indexOf(argument.name()) != argument.position());
        boolean reachable = !call.hostId()
                || Objects.equals(index.findInAnyCatalog(name.id()).orElse(null), successor);
        Mistake advised = mistake.withSuggestion(Optional.of(name.toString()));
        String lead = call.lead();
        if (lead == null || !misfits.isEmpty() || !reachable || call.isMalformed() || reordered) {
            return advised;
        }
        SourceSpan head = call.nameAt()
                .source()
                .span(
                        Math.max(0, call.nameAt().start() - lead.length()),
                        call.nameAt().end());
        // An entity or an attribute in the name leaves no certain place for the new one.
        return head.text().equals(lead + call.name())
                ? advised.withRepair(head.replaceWith(lead + (call.hostId() ? name.id() : name.toString())))
                : advised;
    }
}
