#!/usr/bin/env node
import { loadChunk } from "./bytecode";
import type * as runner from "./run";

const { run } = loadChunk("run.js") as typeof runner;
void run(process.argv.slice(2));
