// The only module that knows Tauri.

import { invoke } from "@tauri-apps/api/core";
import { Menu, Submenu } from "@tauri-apps/api/menu";
import { getCurrentWebview } from "@tauri-apps/api/webview";
import { getCurrentWindow } from "@tauri-apps/api/window";
import { open, save } from "@tauri-apps/plugin-dialog";
import type { Commands, Viewpoint } from "./generated";

/** What the window's shell answers itself, without the desk. */
interface ShellCommands {
  startup_problems: { input: Record<string, never>; output: string[] };
  show_wall: { input: Record<string, never>; output: null };
  close_wall: { input: Record<string, never>; output: null };
  show_pdf: { input: Record<string, never>; output: null };
}

export type AllCommands = Commands & ShellCommands;
export type Name = keyof AllCommands;
export type Input<N extends Name> = AllCommands[N]["input"];
export type Output<N extends Name> = AllCommands[N]["output"];

export class Failure extends Error {
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }

  static from(thrown: unknown): Failure {
    if (thrown instanceof Failure) return thrown;
    const { code, message } = Object(thrown) as { code?: string; message?: string };
    return new Failure(code ?? "unexpected", message ?? String(thrown));
  }
}

export async function send<N extends Name>(name: N, input: Input<N>, from: Viewpoint): Promise<Output<N>> {
  try {
    return await invoke<Output<N>>("dispatch", { name, input, from });
  } catch (thrown) {
    throw Failure.from(thrown);
  }
}

export interface FileKind {
  name: string;
  extension: string;
  /** Further extensions that may be opened. */
  others?: string[];
}

export function askFileToOpen(title: string, kind: FileKind): Promise<string | null> {
  const extensions = [kind.extension, ...(kind.others ?? [])].flatMap((own) => [own, own.toUpperCase()]);
  return open({ title, filters: [{ name: kind.name, extensions }] });
}

export async function askFileToSave(title: string, kind: FileKind, proposed: string): Promise<string | null> {
  const filters = [{ name: kind.name, extensions: [kind.extension] }];
  return save({ title, filters, defaultPath: proposed });
}

/** The window closes only once `mayClose` agrees. */
export function beforeClosing(mayClose: () => Promise<boolean>): void {
  void getCurrentWindow().onCloseRequested(async (event) => {
    if (!(await mayClose())) event.preventDefault();
  });
}

export const closeWindow = (): Promise<void> => getCurrentWindow().close();

export const setZoom = (factor: number): Promise<void> => getCurrentWebview().setZoom(factor);

export interface MenuEntry {
  text: string;
  enabled: boolean;
  divides: boolean;
  action: () => void;
}

export async function setMenu(menus: { text: string; items: MenuEntry[] }[]): Promise<void> {
  const isMac = navigator.userAgent.includes("Mac");
  // On macOS the first menu is the program's own, and the clipboard's keys work only through entries.
  const system = (["Cut", "Copy", "Paste", "SelectAll", "Hide"] as const).map((item) => ({ item }));
  const divided = menus.map(({ text, items }) => ({
    text,
    items: items.flatMap(({ divides, ...entry }) =>
      divides ? [{ item: "Separator" as const }, entry] : [entry],
    ),
  }));
  const all = isMac ? [{ text: "ICS Desk", items: system }, ...divided] : divided;
  const menu = await Menu.new({ items: await Promise.all(all.map((own) => Submenu.new(own))) });
  // Elsewhere, the application's menu would also show on the wall display.
  await (isMac ? menu.setAsAppMenu() : menu.setAsWindowMenu());
}

export function askFolder(title: string): Promise<string | null> {
  return open({ title, directory: true });
}

export function watchDrops(onhover: (isOver: boolean) => void, ondrop: (paths: string[]) => void): void {
  void getCurrentWebview().onDragDropEvent(({ payload }) => {
    onhover(payload.type === "enter" || payload.type === "over");
    if (payload.type === "drop") ondrop(payload.paths);
  });
}
