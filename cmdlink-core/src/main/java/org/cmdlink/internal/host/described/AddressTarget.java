package org.cmdlink.internal.host.described;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.check.BoundArgument;
import org.cmdlink.internal.check.BoundCall;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.syntax.Call;
import org.cmdlink.internal.syntax.UnparsableLinkException;
import org.cmdlink.internal.targets.ArgumentShapes;
import org.cmdlink.internal.targets.Target;
import org.cmdlink.internal.targets.TargetLink;
import org.cmdlink.internal.text.Encoding;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Source;

/** Writes a call as the first address under {@code links} that can carry it. */
record AddressTarget(List<Route> routes) implements Target {
    @Override
    public String name() {
        return AddressSyntax.NAME;
    }

    @Override
    public boolean writesOrdinaryUrls() {
        return true;
    }

    @Override
    public Target forCatalog(CommandIndex index) {
        return new AddressTarget(AddressSyntax.routesOf(index));
    }

    @Override
    public TargetLink write(BoundCall call, Map<String, String> options) throws UnwritableException {
        Map<String, String> values = new LinkedHashMap<>();
        for (Map.Entry<String, BoundArgument> argument :
                ArgumentShapes.byName(call).entrySet()) {
            values.put(
                    argument.getKey(),
                    ArgumentShapes.requireKnownValue(argument.getValue()).text());
        }
        return routes.stream()
                .flatMap(route -> route.write(call.name(), values).stream())
                .filter(url -> readsBack(url, call.name(), values))
                .findFirst()
                .map(TargetLink::of)
                .orElseThrow(() -> new UnwritableException("no address under 'links' in the catalog fits '"
                        + call.name() + "' with these values; add one that has {command}"));
    }

    /** An earlier route may match the URL first, and a value may contain the text that ends its placeholder. */
    private boolean readsBack(String url, CommandName command, Map<String, String> values) {
        try {
            Call call = new AddressSyntax(routes)
                    .parse(MappedText.of(new Source(Path.of("url"), "url", url, Encoding.PLAIN_UTF_8)));
            return call.name().equals(command)
                    && call.arguments().size() == values.size()
                    && call.arguments().stream()
                            .allMatch(argument -> argument.value().text().equals(values.get(argument.name())));
        } catch (UnparsableLinkException e) {
            return false;
        }
    }
}
