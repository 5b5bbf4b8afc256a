package migration;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.flink.api.common.RuntimeExecutionMode;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.functions.RichMapFunction;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.java.functions.KeySelector;
import org.apache.flink.api.java.tuple.Tuple2;
import org.apache.flink.api.java.typeutils.ResultTypeQueryable;
import org.apache.flink.connector.file.src.FileSource;
import org.apache.flink.connector.file.src.reader.TextLineInputFormat;
import org.apache.flink.core.fs.Path;
import org.apache.flink.runtime.jobgraph.OperatorID;
import org.apache.flink.state.api.OperatorIdentifier;
import org.apache.flink.state.api.OperatorTransformation;
import org.apache.flink.state.api.SavepointWriter;
import org.apache.flink.state.api.functions.KeyedStateBootstrapFunction;
import org.apache.flink.state.api.runtime.SavepointLoader;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;

/**
 * Step 2, on the new Flink with the new classes: writes a savepoint in which the exported operators
 * hold converted state, and every other operator is copied as it was.
 */
public final class ImportJob {
    private ImportJob() {}

    public static void main(String[] args) throws Exception {
        Arguments arguments = new Arguments(args);
        ExportFolder folder = new ExportFolder(new Path(arguments.get("export")));
        String savepoint = folder.savepoint();
        NewSavepoint target = new NewSavepoint(arguments.newFolder("target"));

        StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment();
        env.setRuntimeMode(RuntimeExecutionMode.BATCH);
        SavepointWriter writer =
                SavepointWriter.fromExistingSavepoint(env, savepoint, FlinkSettings.backend());

        List<NewOperator> operators = NewJob.operators(arguments);
        operators.forEach(operator -> writer.removeOperator(operator.oldId));
        Map<OperatorID, Integer> keyGroups = new HashMap<>();
        for (int index = 0; index < operators.size(); index++) {
            NewOperator operator = operators.get(index);
            Path lines = folder.linesOf(operator.oldId);
            // An operator without a single key exported no file.
            if (!lines.getFileSystem().exists(lines)) {
                continue;
            }
            int maxParallelism = maxParallelismOf(operator.oldId, savepoint);
            keyGroups.put(operator.id.getOperatorId(), maxParallelism);
            ByKey byKey = new ByKey(operator.keyType);
            DataStream<Tuple2<Object, String>> keyed =
                    read(env, lines)
                            .map(
                                    new ConvertKey(arguments, index),
                                    Types.<Tuple2<Object, String>>TUPLE(byKey.type, Types.STRING));
            writer.withOperator(
                    operator.id,
                    OperatorTransformation.bootstrapWith(keyed)
                            .setMaxParallelism(maxParallelism)
                            .keyBy(byKey, byKey.type)
                            .transform(new WriteKey(arguments, index, target)));
        }
        writer.write(target.path());

        // Asking for the run time throws if the job was submitted detached, and so has not ended.
        env.execute("Import state").getNetRuntime();
        target.verify(keyGroups);
        System.out.println("The new savepoint is complete: " + target.path());
    }

    private static DataStream<String> read(StreamExecutionEnvironment env, Path lines) {
        FileSource<String> source =
                FileSource.forRecordStreamFormat(new TextLineInputFormat(), lines).build();
        return env.fromSource(source, WatermarkStrategy.noWatermarks(), "Exported keys");
    }

    /** Left alone, the writer would take the largest of any operator in the savepoint. */
    private static int maxParallelismOf(OperatorIdentifier id, String savepoint) throws IOException {
        return SavepointLoader.loadSavepointMetadata(savepoint).getOperatorStates().stream()
                .filter(operator -> operator.getOperatorID().equals(id.getOperatorId()))
                .findAny()
                .orElseThrow()
                .getMaxParallelism();
    }

    /** Puts the new key beside each line, so that Flink sends the line to its new key group. */
    private static final class ConvertKey extends RichMapFunction<String, Tuple2<Object, String>> {
        private static final long serialVersionUID = 1L;

        private final Arguments arguments;
        private final int operatorIndex;
        private transient NewOperator operator;

        ConvertKey(Arguments arguments, int operatorIndex) {
            this.arguments = arguments;
            this.operatorIndex = operatorIndex;
        }

        @Override
        public void open(OpenContext unused) {
            operator = NewJob.operators(arguments).get(operatorIndex);
        }

        @Override
        public Tuple2<Object, String> map(String line) throws Exception {
            ExportedKey old = ExportedKey.fromLine(line);
            // A trial, since what throws here stops the job at once. See NewSavepoint.
            operator.states.forEach(state -> state.convert(old));
            return Tuple2.of(operator.convertKey.apply(old.key), line);
        }
    }

    private static final class ByKey
            implements KeySelector<Tuple2<Object, String>, Object>, ResultTypeQueryable<Object> {
        private static final long serialVersionUID = 1L;

        final TypeInformation<Object> type;

        @SuppressWarnings("unchecked")
        ByKey(TypeInformation<?> type) {
            this.type = (TypeInformation<Object>) type;
        }

        @Override
        public Object getKey(Tuple2<Object, String> keyedLine) {
            return keyedLine.f0;
        }

        @Override
        public TypeInformation<Object> getProducedType() {
            return type;
        }
    }

    private static final class WriteKey
            extends KeyedStateBootstrapFunction<Object, Tuple2<Object, String>> {
        private static final long serialVersionUID = 1L;

        private final Arguments arguments;
        private final int operatorIndex;
        private final NewSavepoint target;
        private transient List<NewState> states;
        private transient boolean hasFailed;

        WriteKey(Arguments arguments, int operatorIndex, NewSavepoint target) {
            this.arguments = arguments;
            this.operatorIndex = operatorIndex;
            this.target = target;
        }

        @Override
        public void open(OpenContext unused) {
            states = NewJob.operators(arguments).get(operatorIndex).states;
            states.forEach(each -> each.state.open(getRuntimeContext()));
        }

        @Override
        public void processElement(Tuple2<Object, String> keyedLine, Context context)
                throws IOException {
            // The rest of the input is still taken, or the task that hands it over would wait forever.
            if (hasFailed) {
                return;
            }
            try {
                ExportedKey old = ExportedKey.fromLine(keyedLine.f1);
                for (NewState state : states) {
                    state.add(old);
                }
            } catch (Throwable failure) {
                hasFailed = true;
                target.reportFailure(failure);
            }
        }
    }
}
