#!/usr/bin/env node
import { loadChunk } from "./bytecode";

loadChunk("run.js");
