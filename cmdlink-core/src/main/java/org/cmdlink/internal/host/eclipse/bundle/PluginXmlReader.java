package org.cmdlink.internal.host.eclipse.bundle;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.catalog.Declarations;
import org.cmdlink.internal.catalog.DiscoveryRoot;
import org.cmdlink.internal.catalog.IdPattern;
import org.cmdlink.internal.catalog.ManifestReader;
import org.cmdlink.internal.format.XmlReader;
import org.cmdlink.internal.io.walk.FileTree;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;

/**
 * Reads what an Eclipse bundle declares in its {@code plugin.xml} or {@code fragment.xml}: its commands, and the ids
 * that links pass to commands, such as those of views and cheat sheets. It also finds where such a file declares or
 * refers to a command, for the editor.
 */
public final class PluginXmlReader implements ManifestReader {
    /** Matches the position of a menu item, such as {@code ?after=ID}. An item has its command's id unless it has its own. */
    private static final IdPattern MENU_POSITION = new IdPattern("[?&;](?:after|before|endof)=(%1$s)[\"'&]");

    private static final Pattern EXTENSION = Pattern.compile("<extension\\s");

    @Override
    public boolean discovers(String fileName) {
        return fileName.equals("plugin.xml") || fileName.equals("fragment.xml");
    }

    @Override
    public boolean recognizes(Source manifest) {
        return discovers(PathText.name(manifest.path()))
                || (manifest.name().endsWith(".xml")
                        && EXTENSION.matcher(manifest.text()).find());
    }

    @Override
    public void read(Source manifest, Function<Path, Optional<Source>> files, Declarations declarations) {
        ExtensionElementReader extensions = new ExtensionElementReader(manifest, files, declarations);
        // Maven, IntelliJ and Cordova also use the name plugin.xml, so only parse a file that has an <extension>.
        if (EXTENSION.matcher(manifest.text()).find()) {
            XmlReader.read(manifest, extensions::read);
        }
        extensions.finish();
    }

    @Override
    public void resolveReferences(Declarations declarations, FileTree tree, Function<Path, Optional<Source>> files) {
        BundleCommands.resolveTypes(declarations);
        List<BundleOwnership> ownerships = declarations.facts(BundleOwnership.class);
        Set<String> bundles = ownerships.stream().map(BundleOwnership::bundle).collect(Collectors.toSet());
        ownerships.stream().flatMap(ownership -> ownership.namespaces(bundles)).forEach(declarations::add);
        declarations.addFact(new ClassIndex(declarations.facts(DiscoveryRoot.class), declarations.facts(Bundle.class)));
    }

    @Override
    public List<SourceSpan> findDeclarations(CommandName name, Source manifest) {
        return IdPattern.ofAttribute("command", "id").find(name.id(), manifest);
    }

    @Override
    public List<SourceSpan> findReferences(String id, Source manifest) {
        return Stream.of(IdPattern.ofAttribute("\\w++", "(?:commandId|definitionId)"), MENU_POSITION)
                .flatMap(pattern -> pattern.find(id, manifest).stream())
                .toList();
    }

    @Override
    public List<String> usualPaths() {
        return List.of("plugin.xml", "fragment.xml");
    }
}
