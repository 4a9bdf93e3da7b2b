package notes;

import java.awt.Color;
import java.util.Optional;
import javax.swing.DefaultListModel;
import javax.swing.JList;
import org.cmdlink.runtime.LinkCommand;

/** A list of notes. Each annotated method is a command that the manual can link to. */
public final class Board {
    /** The colours of the board. */
    public enum Theme {
        LIGHT,
        DARK
    }

    private final DefaultListModel<String> notes = new DefaultListModel<>();
    private final JList<String> view = new JList<>(notes);

    @LinkCommand(value = "note.add", title = "Add a note")
    public void add(String text, Optional<Integer> position) {
        int index = position.map(number -> Math.max(1, number) - 1).orElse(notes.size());
        notes.add(Math.min(index, notes.size()), text);
    }

    @LinkCommand(value = "board.clear", title = "Clear the board")
    public void clear() {
        notes.clear();
    }

    @LinkCommand(value = "view.theme", title = "Change the theme")
    public void useTheme(Theme theme) {
        view.setBackground(theme == Theme.DARK ? Color.DARK_GRAY : Color.WHITE);
        view.setForeground(theme == Theme.DARK ? Color.WHITE : Color.BLACK);
    }

    JList<String> view() {
        return view;
    }
}
