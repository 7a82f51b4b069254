package tadpole.ui.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import tadpole.debugger.WorldEntry;

class IndexTreeTest {
    private final IndexTree tree = new IndexTree();

    private static WorldEntry entry(String name, String room, WorldEntry... inside) {
        return new WorldEntry(name, name, "", true, null, room, List.of(inside));
    }

    private void showWithChestHolding(String thing) {
        tree.show(List.of(WorldEntry.group(
                WorldEntry.ROOMS,
                true,
                List.of(
                        entry("hall", "hall", entry("chest", "hall", entry(thing, "hall"))),
                        entry("lampRoom", "lampRoom", entry("beacon", "lampRoom"))))));
    }

    private List<String> texts() {
        return tree.rows().stream().map(IndexTree.Row::text).toList();
    }

    @Test
    void whatIsOpenStaysOpenAsTheWorldChanges() {
        showWithChestHolding("lamp");
        tree.toggle(tree.rows().get(tree.reveal("hall") + 1));
        showWithChestHolding("key");

        assertThat(texts()).containsExactly("Rooms", "hall", "chest", "key", "lampRoom");
    }

    @Test
    void aSearchOpensTheWayToEachMatchAndThenLeavesTheTreeAsItWas() {
        showWithChestHolding("lamp");
        tree.search(" LAMP");
        assertThat(texts()).containsExactly("Rooms", "hall", "chest", "lamp", "lampRoom");
        assertThat(tree.matchingRooms()).containsExactly("lampRoom", "hall");

        tree.toggle(tree.rows().get(4));
        assertThat(texts()).endsWith("lampRoom", "beacon");
        tree.search("");
        assertThat(texts()).containsExactly("Rooms", "hall", "lampRoom");
    }
}
