package org.cmdlink.internal.host.chain;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.catalog.CommandSpec;
import org.cmdlink.internal.catalog.Declarations;
import org.cmdlink.internal.catalog.IdPattern;
import org.cmdlink.internal.catalog.ManifestReader;
import org.cmdlink.internal.catalog.Origin;
import org.cmdlink.internal.catalog.Signature;
import org.cmdlink.internal.format.XmlReader;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;

/**
 * Reads the command names in a Commons Chain configuration, such as {@code chain-config.xml}. For example,
 * {@code <catalog name="git"><command name="sync"/></catalog>} declares {@code git:sync}. A command inside a
 * {@code <chain>} can't be looked up by name, so it is skipped.
 *
 * <p>Mirrors {@code org.apache.commons.chain.config.ConfigRuleSet} in Commons Chain 1.2.
 */
final class ChainConfigReader implements ManifestReader {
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
    public List<SourceSpan> findDeclarations(String id, Source manifest) {
        return IdPattern.ofAttribute("command|chain", "name").find(id, manifest);
    }

    @Override
    public List<String> usualPaths() {
        return List.of("chain-config.xml", "WEB-INF/chain-config.xml");
    }
}
