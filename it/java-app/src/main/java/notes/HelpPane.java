package notes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import javax.swing.BorderFactory;
import javax.swing.JEditorPane;
import javax.swing.JOptionPane;
import javax.swing.event.HyperlinkEvent;
import javax.swing.text.Element;
import javax.swing.text.html.HTMLDocument;
import org.cmdlink.runtime.CommandLinkException;
import org.cmdlink.runtime.CommandLinks;

/** Shows the manual, and runs its command links. */
final class HelpPane {
    private final JEditorPane view = new JEditorPane("text/html", readManual());
    private final CommandLinks links;

    HelpPane(CommandLinks links) {
        this.links = links;
        view.setEditable(false);
        view.putClientProperty(JEditorPane.HONOR_DISPLAY_PROPERTIES, true);
        view.setBorder(BorderFactory.createEmptyBorder(0, 12, 12, 12));
        view.setCaretPosition(0);
        view.addHyperlinkListener(event -> {
            if (event.getEventType() == HyperlinkEvent.EventType.ACTIVATED) {
                follow(event.getDescription());
            }
        });
    }

    JEditorPane view() {
        return view;
    }

    private void follow(String url) {
        try {
            if (!links.run(url)) {
                Element section = ((HTMLDocument) view.getDocument()).getElement(url.substring(1));
                view.setCaretPosition(section == null ? 0 : section.getStartOffset());
            }
        } catch (CommandLinkException e) {
            JOptionPane.showMessageDialog(view, e.getMessage());
        }
    }

    private static String readManual() {
        try (InputStream page = requireNonNull(HelpPane.class.getResourceAsStream("/help/index.html"))) {
            return new String(page.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
