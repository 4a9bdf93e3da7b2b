package org.cmdlink.internal.host.eclipse;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.cmdlink.internal.catalog.Declarations;
import org.cmdlink.internal.catalog.ManifestReader;
import org.cmdlink.internal.catalog.Namespace;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.xml.XmlElement;
import org.cmdlink.internal.xml.XmlReader;

/** Reads the commands and the ids in a {@code plugin.xml} or a {@code fragment.xml}. */
final class PluginXml implements ManifestReader {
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
        Optional<Bundle> bundle = Bundle.around(manifest, files);
        bundle.ifPresent(found -> own(found.name(), declarations));
        // Maven, IntelliJ and Cordova have files of this name too.
        if (!EXTENSION.matcher(manifest.text()).find()) {
            return;
        }
        BundleCommands commands = new BundleCommands(manifest, Bundle.texts(manifest, bundle, files), declarations);
        XmlReader.read(manifest, element -> {
            XmlElement parent = element.parent();
            if (parent == null && bundle.isEmpty() && !element.get("id").isEmpty()) {
                own(element.get("id"), declarations);
            } else if (parent != null) {
                read(element, parent, commands, declarations);
            }
        });
    }

    @Override
    public void link(Declarations declarations) {
        BundleCommands.resolveTypes(declarations);
    }

    private static void read(
            XmlElement element, XmlElement parent, BundleCommands commands, Declarations declarations) {
        String id = element.get("id");
        String point = parent.name().equals("extension") ? parent.get("point") : "";
        if (point.equals("org.eclipse.ui.commands") && element.name().equals("command")) {
            commands.addCommand(id, element.get("name"), element.get("description"));
        } else if (point.equals("org.eclipse.ui.commands") && element.name().equals("commandParameterType")) {
            commands.addType(id, element.get("type"));
        } else if (element.name().equals("commandParameter") && parent.name().equals("command")) {
            commands.addParameter(parent.get("id"), id, element);
        } else if (element.name().equals("action")) {
            commands.addAction(element.get("definitionId"));
        } else if (!id.isEmpty()) {
            IdKind.declaredBy(point, element.name()).ifPresent(kind -> kind.declare(id, declarations));
        }
    }

    private static void own(String bundle, Declarations declarations) {
        declarations.add(new Namespace(bundle + ".", "the bundle " + bundle, false));
    }
}
