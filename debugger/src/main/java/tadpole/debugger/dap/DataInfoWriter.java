package tadpole.debugger.dap;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import org.eclipse.lsp4j.debug.DataBreakpointInfoResponse;

/**
 * Writes the answer to {@code dataBreakpointInfo}, in which the access is always a write. The protocol refuses one with
 * {@code "dataId": null}, which LSP4J would leave out.
 */
final class DataInfoWriter extends TypeAdapter<DataBreakpointInfoResponse> {
    private final TypeAdapter<DataBreakpointInfoResponse> usual =
            new Gson().getAdapter(DataBreakpointInfoResponse.class);

    @Override
    public void write(JsonWriter out, DataBreakpointInfoResponse response) throws IOException {
        boolean serializesNulls = out.getSerializeNulls();
        out.setSerializeNulls(true);
        out.beginObject()
                .name("dataId")
                .value(response.getDataId())
                .name("description")
                .value(response.getDescription());
        if (response.getDataId() != null) {
            out.name("accessTypes").beginArray().value("write").endArray();
            out.name("canPersist").value(response.getCanPersist());
        }
        out.endObject();
        out.setSerializeNulls(serializesNulls);
    }

    @Override
    public DataBreakpointInfoResponse read(JsonReader in) throws IOException {
        return usual.read(in);
    }
}
