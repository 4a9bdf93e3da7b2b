package org.cmdlink.internal.host.eclipse.bundle;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cmdlink.internal.catalog.Declarations;

/** The things that commands take ids of, each with the extension point and the elements that declare one. */
public enum IdKind {
    VIEW("views", "view", "org.eclipse.ui.views", "view", "e4view"),
    PERSPECTIVE("perspectives", "perspective", "org.eclipse.ui.perspectives", "perspective"),
    PREFERENCE_PAGE("preferencePages", "preference page", "org.eclipse.ui.preferencePages", "page"),
    NEW_WIZARD("newWizards", "new-file wizard", "org.eclipse.ui.newWizards", "wizard"),
    IMPORT_WIZARD("importWizards", "import wizard", "org.eclipse.ui.importWizards", "wizard"),
    EXPORT_WIZARD("exportWizards", "export wizard", "org.eclipse.ui.exportWizards", "wizard"),
    CHEAT_SHEET("cheatSheets", "cheat sheet", "org.eclipse.ui.cheatsheets.cheatSheetContent", "cheatsheet");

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

    static Optional<IdKind> declaredBy(String point, String element) {
        return Stream.of(values())
                .filter(kind -> kind.point.equals(point) && element.matches(kind.elements))
                .findFirst();
    }

    static boolean isPoint(String point) {
        return Stream.of(values()).anyMatch(kind -> kind.point.equals(point));
    }

    public String set() {
        return set;
    }

    static void declareSets(Declarations declarations) {
        Stream.of(values()).forEach(kind -> declarations.nameMembers(kind.set, kind.noun));
    }

    void declare(String id, Declarations declarations) {
        declarations.nameMembers(set, noun);
        declarations.addIds(set, List.of(id));
    }
}
