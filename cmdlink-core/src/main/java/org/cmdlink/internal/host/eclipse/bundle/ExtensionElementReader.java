package org.cmdlink.internal.host.eclipse.bundle;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.cmdlink.internal.catalog.Declarations;
import org.cmdlink.internal.format.XmlElement;
import org.cmdlink.internal.text.Source;

/**
 * Visits the elements of one {@code plugin.xml}, and declares the commands, ids and Intro content that its extensions
 * contribute.
 */
public final class ExtensionElementReader {
    public static final String QUICKLINKS_POINT = "org.eclipse.ui.intro.quicklinks";
    private static final String COMMANDS_POINT = "org.eclipse.ui.commands";
    private static final String INTRO_POINT_PREFIX = "org.eclipse.ui.intro.config";

    private final Source manifest;
    private final Function<Path, Optional<Source>> files;
    private final Declarations declarations;
    private final BundleCommands commands;
    private final Set<String> ids = new HashSet<>();
    private final Set<String> unreadValues = new HashSet<>();
    private String bundle;
    private boolean hasCode;

    ExtensionElementReader(Source manifest, Function<Path, Optional<Source>> files, Declarations declarations) {
        this.manifest = manifest;
        this.files = files;
        this.declarations = declarations;
        Optional<Bundle> enclosingBundle = Bundle.containing(manifest, files);
        bundle = enclosingBundle.map(Bundle::name).orElse("");
        commands = new BundleCommands(manifest, Bundle.localizer(manifest, enclosingBundle, files), declarations);
    }

    void read(XmlElement element) {
        XmlElement parent = element.parent();
        String id = element.get("id");
        if (parent == null) {
            bundle = bundle.isEmpty() ? id : bundle;
            return;
        }
        String point = parent.name().equals("extension") ? parent.get("point") : "";
        Optional<IdKind> kind = IdKind.declaredBy(point, element.name());
        if (point.equals(COMMANDS_POINT) && element.name().equals("command")) {
            commands.addCommand(id, element.get("name"), element.get("description"));
            addOwnedId(id, true);
        } else if (point.equals(COMMANDS_POINT) && element.name().equals("commandParameterType")) {
            commands.addType(id, element.get("type"));
        } else if (element.name().equals("commandParameter") && parent.name().equals("command")) {
            commands.addParameter(parent.get("id"), id, element);
        } else if (point.startsWith(INTRO_POINT_PREFIX) && kind.isEmpty()) {
            readIntro(element);
        } else if (point.equals("org.eclipse.help.contentProducer")) {
            declarations.addFact(new HelpContentProducer(bundle));
        } else if (kind.isPresent() && !id.isEmpty()) {
            kind.get().declare(id, declarations);
            addOwnedId(id, kind.get().impliesCode());
            // Products reuse or copy the platform's class for this part.
            if (element.get("class").endsWith(".CheatSheetStandbyContent")) {
                declarations.addFact(new CheatSheetStandbyPart(id));
            }
        } else if (element.name().equals("action")
                && !element.get("definitionId").isEmpty()) {
            commands.addAction(element.get("definitionId"));
            addOwnedId(element.get("definitionId"), true);
        } else if (element.ancestors()
                .map(ancestor -> ancestor.get("point"))
                .anyMatch(ExtensionElementReader::isUnreadPoint)) {
            unreadValues.addAll(element.attributes().values());
        }
    }

    /** Adds the facts that depend on the whole file. Call this after the last element. */
    void finish() {
        if (!bundle.isEmpty()) {
            declarations.addFact(new BundleOwnership(bundle, ids, hasCode));
        }
        if (!unreadValues.isEmpty()) {
            declarations.services().codeSearches().add(new UnreadExtensionValues(unreadValues));
        }
    }

    /** Reads a custom Intro action, or the content file that an element names, such as {@code $nl$/intro.xml}. */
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

    private void addOwnedId(String id, boolean impliesCode) {
        ids.add(id);
        hasCode |= impliesCode;
    }

    private static boolean isUnreadPoint(String point) {
        return !point.isEmpty()
                && !point.equals(COMMANDS_POINT)
                && !point.equals(QUICKLINKS_POINT)
                && !IdKind.isDeclaringPoint(point);
    }
}
