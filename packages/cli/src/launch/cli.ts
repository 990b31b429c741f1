#!/usr/bin/env node
import { load } from "./load.ts";

void load().startCli();
