package org.cmdlink.internal.host.eclipse.bundle;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cmdlink.internal.catalog.Declarations;

/**
 * The kinds of workbench object that commands refer to by id, such as views and wizards. Each kind has an id set in the
 * catalog, and the extension point and element names that declare its ids.
 */
public enum IdKind {
    VIEW("views", "view", "org.eclipse.ui.views", "view", "e4view"),
    PERSPECTIVE("perspectives", "perspective", "org.eclipse.ui.perspectives", "perspective"),
    PREFERENCE_PAGE("preferencePages", "preference page", "org.eclipse.ui.preferencePages", "page"),
    NEW_WIZARD("newWizards", "new-file wizard", "org.eclipse.ui.newWizards", "wizard"),
    IMPORT_WIZARD("importWizards", "import wizard", "org.eclipse.ui.importWizards", "wizard"),
    EXPORT_WIZARD("exportWizards", "export wizard", "org.eclipse.ui.exportWizards", "wizard"),
    CHEAT_SHEET("cheatSheets", "cheat sheet", "org.eclipse.ui.cheatsheets.cheatSheetContent", "cheatsheet"),
    STANDBY_PART("standbyParts", "standby part", "org.eclipse.ui.intro.configExtension", "standbyContentPart");

    private final String set;
    private final String noun;
    private final String point;
    private final String elements;

    IdKind(String set, String noun, String point, String... elements) {
        this.set = "eclipse." + set;
        this.noun = noun;
        this.point = point;
        this.elements = String.join("|", elements);
    }

    /** Returns the kind of id that an element declares under an extension point, or empty if it declares none. */
    static Optional<IdKind> declaredBy(String point, String element) {
        return Stream.of(values())
                .filter(kind -> kind.point.equals(point) && element.matches(kind.elements))
                .findFirst();
    }

    static boolean isDeclaringPoint(String point) {
        return Stream.of(values()).anyMatch(kind -> kind.point.equals(point));
    }

    /** Returns whether declaring such an id shows that a bundle has code. A product's branding bundle has the other kinds. */
    boolean impliesCode() {
        return this != CHEAT_SHEET && this != STANDBY_PART;
    }

    /** Returns the name of this kind's id set, such as {@code eclipse.views}. */
    public String set() {
        return set;
    }

    static void declareSets(Declarations declarations) {
        Stream.of(values()).forEach(kind -> declarations.setMemberNoun(kind.set, kind.noun));
    }

    void declare(String id, Declarations declarations) {
        declarations.setMemberNoun(set, noun);
        declarations.addIds(set, List.of(id));
    }
}
