package org.cmdlink.internal.host.eclipse.bundle;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.cmdlink.internal.catalog.Declarations;
import org.cmdlink.internal.format.XmlElement;
import org.cmdlink.internal.text.Source;

/** Declares what the elements of one {@code plugin.xml} contribute. */
public final class ExtensionElementReader {
    public static final String QUICKLINKS = "org.eclipse.ui.intro.quicklinks";
    private static final String COMMANDS = "org.eclipse.ui.commands";
    private static final String INTRO = "org.eclipse.ui.intro.config";

    private final Source manifest;
    private final Function<Path, Optional<Source>> files;
    private final Declarations declarations;
    private final BundleCommands commands;
    private final Set<String> ids = new HashSet<>();
    private final Set<String> mentioned = new HashSet<>();
    private String bundle;
    private boolean hasCode;

    ExtensionElementReader(Source manifest, Function<Path, Optional<Source>> files, Declarations declarations) {
        this.manifest = manifest;
        this.files = files;
        this.declarations = declarations;
        Optional<Bundle> around = Bundle.around(manifest, files);
        bundle = around.map(Bundle::name).orElse("");
        commands = new BundleCommands(manifest, Bundle.texts(manifest, around, files), declarations);
    }

    void read(XmlElement element) {
        XmlElement parent = element.parent();
        String id = element.get("id");
        if (parent == null) {
            bundle = bundle.isEmpty() ? id : bundle;
            return;
        }
        String point = parent.name().equals("extension") ? parent.get("point") : "";
        Optional<IdKind> kind = IdKind.declaredBy(point, element.name()).filter(unused -> !id.isEmpty());
        if (point.equals(COMMANDS) && element.name().equals("command")) {
            commands.addCommand(id, element.get("name"), element.get("description"));
            own(id, true);
        } else if (point.equals(COMMANDS) && element.name().equals("commandParameterType")) {
            commands.addType(id, element.get("type"));
        } else if (element.name().equals("commandParameter") && parent.name().equals("command")) {
            commands.addParameter(parent.get("id"), id, element);
        } else if (point.startsWith(INTRO)) {
            readIntro(element);
        } else if (point.equals("org.eclipse.help.contentProducer")) {
            declarations.addFact(new HelpContentProducer(bundle));
        } else if (kind.isPresent()) {
            kind.get().declare(id, declarations);
            own(id, kind.get() != IdKind.CHEAT_SHEET);
        } else if (element.name().equals("action")
                && !element.get("definitionId").isEmpty()) {
            commands.addAction(element.get("definitionId"));
            own(element.get("definitionId"), true);
        } else if (element.ancestors().map(above -> above.get("point")).anyMatch(ExtensionElementReader::isNotRead)) {
            mentioned.addAll(element.attributes().values());
        }
    }

    void finish() {
        if (!bundle.isEmpty()) {
            declarations.addFact(new BundleOwnership(bundle, ids, hasCode));
        }
        if (!mentioned.isEmpty()) {
            declarations.addFact(new UnreadExtensionValues(mentioned));
        }
    }

    private void readIntro(XmlElement element) {
        if (element.name().equals("action")) {
            declarations.addFact(new CustomIntroAction(element.get("name"), element.get("replaces")));
        } else if (element.get("content").matches("[\\w$./ -]++")) {
            files.apply(manifest.folder().resolve(element.get("content").replaceFirst("^/*+(?:\\$\\w++\\$/)?", "")))
                    .ifPresent(content -> declarations.addFact(new IntroContent(
                            IntroContent.pagesIn(content),
                            element.name().equals("config") ? manifest.folder() : null)));
        }
    }

    private void own(String id, boolean ofCode) {
        ids.add(id);
        hasCode |= ofCode;
    }

    private static boolean isNotRead(String point) {
        return !point.isEmpty() && !point.equals(COMMANDS) && !point.equals(QUICKLINKS) && !IdKind.isPoint(point);
    }
}
