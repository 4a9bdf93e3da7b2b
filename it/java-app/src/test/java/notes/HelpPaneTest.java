package notes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JEditorPane;
import javax.swing.ListModel;
import javax.swing.SwingUtilities;
import javax.swing.text.BadLocationException;
import org.cmdlink.runtime.CommandLinks;
import org.junit.jupiter.api.Test;

class HelpPaneTest {
    private final Board board = new Board();
    private final JEditorPane help = new HelpPane(CommandLinks.of(board)).view();

    @Test
    void aClickInTheManualRunsItsCommand() throws Exception {
        click("Add a note on tea");
        click("Put an urgent one first");
        click("dark theme");
        assertEquals(List.of("Call Ada & Grace", "Buy tea"), notes());
        assertEquals(Color.DARK_GRAY, board.view().getBackground());

        click("Clear the board");
        assertEquals(List.of(), notes());
    }

    private List<String> notes() {
        ListModel<String> notes = board.view().getModel();
        return IntStream.range(0, notes.getSize()).mapToObj(notes::getElementAt).toList();
    }

    private void click(String label) throws Exception {
        SwingUtilities.invokeAndWait(() -> {
            help.setSize(2000, 1000);
            Rectangle at = placeOf(label);
            int y = at.y + at.height / 2;
            help.dispatchEvent(new MouseEvent(
                    help, MouseEvent.MOUSE_CLICKED, 0, InputEvent.BUTTON1_DOWN_MASK, at.x, y, 1, false, 1));
        });
    }

    private Rectangle placeOf(String label) {
        try {
            String text = help.getDocument().getText(0, help.getDocument().getLength());
            return help.modelToView2D(text.indexOf(label) + 2).getBounds();
        } catch (BadLocationException e) {
            throw new IllegalStateException(e);
        }
    }
}
