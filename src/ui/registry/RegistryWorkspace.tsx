export default function RegistryWorkspace(): null {
  return null;
}
