package org.cmdlink.internal.host.eclipse.bundle;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.catalog.Declarations;
import org.cmdlink.internal.catalog.IdPattern;
import org.cmdlink.internal.catalog.ManifestReader;
import org.cmdlink.internal.format.XmlElement;
import org.cmdlink.internal.format.XmlReader;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;

/**
 * Reads the commands, part descriptors (views) and perspectives that an Eclipse 4 application model or model fragment
 * declares in its {@code .e4xmi} file.
 */
public final class ApplicationModelReader implements ManifestReader {
    @Override
    public boolean discovers(String fileName) {
        return fileName.endsWith(".e4xmi");
    }

    @Override
    public void read(Source manifest, Function<Path, Optional<Source>> files, Declarations declarations) {
        BundleCommands commands = new BundleCommands(
                manifest, Bundle.localizer(manifest, Bundle.containing(manifest, files), files), declarations);
        XmlReader.read(manifest, element -> {
            String id = element.get("elementId");
            XmlElement parent = element.parent();
            if (id.isEmpty() || parent == null) {
                return;
            }
            if (isCommand(element)) {
                commands.addCommand(id, element.get("commandName"), element.get("description"));
            } else if (element.name().equals("parameters") && isCommand(parent)) {
                commands.addParameter(parent.get("elementId"), id, element);
            } else if (element.name().equals("descriptors") || hasType(element, "PartDescriptor")) {
                IdKind.VIEW.declare(id, declarations);
            } else if (hasType(element, "Perspective")
                    || (element.name().equals("children") && hasType(parent, "PerspectiveStack"))) {
                IdKind.PERSPECTIVE.declare(id, declarations);
            }
        });
    }

    private static boolean isCommand(XmlElement element) {
        return element.name().equals("commands") || hasType(element, "Command");
    }

    /**
     * Returns whether an element declares something of an {@code xsi:type}, such as {@code commands:Command}. A
     * fragment's {@code <imports>} don't count, because they only refer to declarations elsewhere.
     */
    private static boolean hasType(XmlElement element, String type) {
        return !element.name().equals("imports") && element.get("xsi:type").endsWith(":" + type);
    }

    @Override
    public List<SourceSpan> findDeclarations(CommandName name, Source manifest) {
        return IdPattern.ofAttribute("commands|elements", "elementId").find(name.id(), manifest);
    }
}
