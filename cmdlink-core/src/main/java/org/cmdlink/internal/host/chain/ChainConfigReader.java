package org.cmdlink.internal.host.chain;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.catalog.CommandSpec;
import org.cmdlink.internal.catalog.Declarations;
import org.cmdlink.internal.catalog.IdPattern;
import org.cmdlink.internal.catalog.ManifestReader;
import org.cmdlink.internal.catalog.Origin;
import org.cmdlink.internal.catalog.Signature;
import org.cmdlink.internal.format.XmlElement;
import org.cmdlink.internal.format.XmlReader;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;
import org.cmdlink.internal.text.UnreadableException;

/**
 * Reads the command names in a Commons Chain configuration, such as {@code chain-config.xml}. For example,
 * {@code <catalog name="git"><command name="sync"/></catalog>} declares {@code git:sync}. A command inside a
 * {@code <chain>} can't be looked up by name, so it is skipped.
 *
 * <p>Mirrors {@code org.apache.commons.chain.config.ConfigRuleSet} in Commons Chain 1.2.
 */
final class ChainConfigReader implements ManifestReader {
    private static final IdPattern NAME = IdPattern.ofAttribute("[\\w-]++", "name");

    @Override
    public boolean discovers(String fileName) {
        return fileName.equals("chain-config.xml");
    }

    @Override
    public boolean recognizes(Source manifest) {
        return manifest.name().endsWith(".xml") && manifest.text().contains("<catalog");
    }

    @Override
    public void read(Source manifest, Function<Path, Optional<Source>> files, Declarations declarations) {
        Set<String> commandTags = new HashSet<>(Set.of("command", "chain"));
        XmlReader.read(manifest, element -> {
            String name = element.get("name");
            if (element.name().equals("define")) {
                commandTags.add(name);
            } else if (element.name().equals("catalog")) {
                declarations.addCatalog(name);
            } else if (commandTags.contains(element.name()) && !name.isEmpty()) {
                element.ancestors()
                        .filter(outer -> outer.name().equals("catalog") || commandTags.contains(outer.name()))
                        .findFirst()
                        .filter(owner -> owner.name().equals("catalog"))
                        .map(catalog -> new CommandName(catalog.get("name"), name))
                        .ifPresent(command -> declarations.add(
                                CommandSpec.of(command, null, null, Signature.ASSUMED_ANY, Origin.of(manifest))));
            }
        });
    }

    @Override
    public List<SourceSpan> findDeclarations(CommandName name, Source manifest) {
        return commandsNamed(name.id(), manifest, name.catalog()::equals);
    }

    @Override
    public List<SourceSpan> findNamesakes(CommandName name, Source manifest) {
        return commandsNamed(name.id(), manifest, catalog -> !catalog.equals(name.catalog()));
    }

    /** A command inside a chain is neither a declaration nor a namesake, since it may look up a command by that name. */
    private static List<SourceSpan> commandsNamed(String id, Source manifest, Predicate<String> catalogs) {
        List<SourceSpan> spans = new ArrayList<>();
        try {
            XmlReader.read(manifest, element -> {
                XmlElement catalog = element.parent();
                if (element.get("name").equals(id)
                        && catalog != null
                        && catalog.name().equals("catalog")
                        && catalogs.test(catalog.get("name"))) {
                    NAME.find(id, manifest).stream()
                            .filter(span -> span.start() > element.start())
                            .findFirst()
                            .ifPresent(spans::add);
                }
            });
        } catch (UnreadableException e) {
            return List.of();
        }
        return spans;
    }

    @Override
    public List<String> usualPaths() {
        return List.of("chain-config.xml", "WEB-INF/chain-config.xml");
    }
}
