package notes;

import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JScrollPane;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import org.cmdlink.runtime.CommandLinks;

/** Opens the board, and the help window beside it. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        SwingUtilities.invokeLater(() -> {
            Board board = new Board();
            show("Notes", board.view(), 40, 260);
            show("Help", new HelpPane(CommandLinks.of(board)).view(), 320, 460);
        });
    }

    private static void show(String title, JComponent content, int left, int width) {
        JFrame window = new JFrame(title);
        window.add(new JScrollPane(content));
        window.setBounds(left, 40, width, 380);
        window.setDefaultCloseOperation(WindowConstants.EXIT_ON_CLOSE);
        window.setVisible(true);
    }
}
