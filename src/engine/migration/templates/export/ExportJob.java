package migration;

import java.util.List;
import java.util.Map;
import org.apache.flink.api.common.RuntimeExecutionMode;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.serialization.SimpleStringEncoder;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.connector.file.sink.FileSink;
import org.apache.flink.core.fs.Path;
import org.apache.flink.state.api.SavepointReader;
import org.apache.flink.state.api.functions.KeyedStateReaderFunction;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.util.Collector;

/** Step 1, on the old Flink with the old classes: copies keyed state into neutral files. */
public final class ExportJob {
    private ExportJob() {}

    public static void main(String[] args) throws Exception {
        Arguments arguments = new Arguments(args);
        String savepoint = arguments.get("savepoint");
        ExportFolder folder = new ExportFolder(arguments.newFolder("export"));

        StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment();
        env.setRuntimeMode(RuntimeExecutionMode.BATCH);
        SavepointReader reader = SavepointReader.read(env, savepoint, FlinkSettings.backend());

        List<OldOperator> operators = OldJob.operators(arguments);
        for (int index = 0; index < operators.size(); index++) {
            OldOperator operator = operators.get(index);
            @SuppressWarnings("unchecked")
            TypeInformation<Object> keyType = (TypeInformation<Object>) operator.keyType;
            Path lines = folder.linesOf(operator.id);
            reader.readKeyedState(operator.id, new ReadKey(arguments, index), keyType, Types.STRING)
                    .sinkTo(FileSink.forRowFormat(lines, new SimpleStringEncoder<String>()).build());
        }

        // This waits for the job's end, and throws if it was submitted detached.
        Map<String, Object> counts = env.execute("Export state").getAllAccumulatorResults();
        for (OldOperator operator : operators) {
            for (KeyedState state : operator.states) {
                long keys = (Long) counts.getOrDefault(operator.counterOf(state), 0L);
                System.out.println("Exported " + state.name() + " for " + keys + " keys");
                // Flink reads a state that does not exist as an empty one.
                if (keys == 0 && !arguments.isTrue("allow-empty")) {
                    throw new IllegalStateException(
                            state.name() + " is empty. Check its name, or pass --allow-empty true");
                }
            }
        }
        folder.markComplete(savepoint);
    }

    private static final class ReadKey extends KeyedStateReaderFunction<Object, String> {
        private static final long serialVersionUID = 1L;

        private final Arguments arguments;
        private final int operatorIndex;
        private transient OldOperator operator;

        ReadKey(Arguments arguments, int operatorIndex) {
            this.arguments = arguments;
            this.operatorIndex = operatorIndex;
        }

        @Override
        public void open(OpenContext unused) {
            operator = OldJob.operators(arguments).get(operatorIndex);
            operator.states.forEach(state -> state.open(getRuntimeContext()));
        }

        @Override
        public void readKey(Object key, Context context, Collector<String> out) throws Exception {
            ExportedKey exported = new ExportedKey(Neutral.of(key));
            for (KeyedState state : operator.states) {
                Object content = state.read();
                if (content != null) {
                    exported.states.put(state.name(), Neutral.of(content));
                    getRuntimeContext().getLongCounter(operator.counterOf(state)).add(1);
                }
            }
            out.collect(exported.toLine());
        }
    }
}
