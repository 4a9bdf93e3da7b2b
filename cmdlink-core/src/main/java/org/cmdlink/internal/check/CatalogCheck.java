package org.cmdlink.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.catalog.CommandSpec;
import org.cmdlink.internal.catalog.Signature;
import org.cmdlink.internal.syntax.Call;
import org.cmdlink.internal.syntax.Fault;
import org.jspecify.annotations.Nullable;

/** Checks calls against the catalog. */
public record CatalogCheck(List<HostRule> hostRules) {
    /** A call as far as it could be understood, and all that is wrong with it. */
    public record Verdict(BoundCall call, List<Fault> faults) {}

    public Verdict check(Call call, CommandIndex index, Surroundings around) {
        List<Fault> faults = new ArrayList<>(call.faults());
        CommandSpec command =
                (call.hostId() ? index.findInAnyCatalog(call.name().id()) : index.find(call.name())).orElse(null);
        if (command == null && !call.isMalformed()) {
            new Unknowns(index).command(call.name(), call.hostId()).ifPresent(faults::add);
        }
        List<Fault> ofArguments = new ArrayList<>();
        BoundCall bound = bind(call, command, index, around, ofArguments);
        if (!call.isMalformed()) {
            faults.addAll(ofArguments);
            hostRules.forEach(check -> faults.addAll(check.check(bound, index, around)));
        }
        if (command != null && command.deprecated()) {
            faults.add(deprecation(call, command, index, around));
        }
        return new Verdict(bound, faults);
    }

    private static BoundCall bind(
            Call call, @Nullable CommandSpec command, CommandIndex index, Surroundings around, List<Fault> faults) {
        CommandName name = command == null ? call.name() : command.name();
        Binder binder =
                new Binder(name, command == null || call.mention() ? Signature.ANY : command.signature(), faults);
        List<Argument> bound = binder.bind(call);
        // Where there are too many, one was most likely split, and its parts say nothing of what was meant.
        boolean split = faults.stream().anyMatch(fault -> fault.rule() == Rule.TOO_MANY_ARGUMENTS);
        ValueCheck values = new ValueCheck(index, around, split ? new ArrayList<>() : faults);
        List<Argument> arguments = bound.stream().map(values::check).toList();
        return new BoundCall(name, command, arguments, binder.options(), call.messages());
    }

    /** The successor's name can simply be put in only if it takes the same arguments for the same parameters. */
    private static Fault deprecation(Call call, CommandSpec command, CommandIndex index, Surroundings around) {
        Fault fault = Fault.of(Rule.DEPRECATED, "the command '" + command.name() + "' is deprecated");
        String replacedBy = command.replacedBy();
        CommandName name =
                replacedBy == null ? null : CommandName.parse(replacedBy).orElse(null);
        if (name == null) {
            return fault;
        }
        CommandSpec successor = index.find(name).orElse(null);
        List<Fault> misfits = new ArrayList<>();
        List<Argument> before = bind(call, command, index, around, misfits).arguments();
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
        boolean fits = call.lead() != null && misfits.isEmpty() && reachable && !call.isMalformed() && !reordered;
        String from = call.lead() + call.name();
        String to = call.lead() + (call.hostId() ? name.id() : name.toString());
        return fault.suggesting(Optional.of(name.toString()))
                .repairedBy(fits ? List.of(new Fault.Respelling(from, to)) : List.of());
    }
}
