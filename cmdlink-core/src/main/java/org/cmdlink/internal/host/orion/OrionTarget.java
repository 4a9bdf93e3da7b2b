package org.cmdlink.internal.host.orion;

import java.util.Map;
import java.util.Optional;
import org.cmdlink.internal.check.BoundCall;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.link.Written;
import org.cmdlink.internal.targets.Address;
import org.cmdlink.internal.targets.Arguments;
import org.cmdlink.internal.targets.Target;
import org.cmdlink.internal.text.Percent;

/** The address of the page that binds a command, which opens with the parameter filled in. */
final class OrionTarget implements Target {
    static boolean wantsOldForm(Map<String, String> options) {
        return "query".equals(options.get("form"));
    }

    @Override
    public String name() {
        return OrionHost.NAME;
    }

    @Override
    public boolean owns(String syntax, Written written) {
        return syntax.equals(name());
    }

    @Override
    public Address write(BoundCall call, Map<String, String> options) throws UnwritableException {
        Optional<Binding> found = Optional.ofNullable(call.command()).flatMap(Binding::of);
        if (found.isEmpty()) {
            throw new UnwritableException(
                    "no page is bound to '" + call.name() + "'; give it an 'orion' section in the catalog");
        }
        Binding binding = found.get();
        if (call.arguments().size() != 1 || call.argument(binding.parameter()).isEmpty()) {
            throw new UnwritableException(
                    "an Orion address gives a value for '" + binding.parameter() + "', and for nothing else");
        }
        String base = options.getOrDefault("baseUrl", "");
        String page = (base.isEmpty() || base.endsWith("/") ? base : base + "/") + binding.page();
        String value = Arguments.known(call.arguments().get(0)).text();
        return Address.of(Percent.encodeAddress(page) + (wantsOldForm(options) ? "#?" : "#,")
                + Percent.encode(binding.token()) + "=" + Percent.encode(value, "/:"));
    }
}
