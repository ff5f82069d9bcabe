// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title Which operators may move cards
/// @notice An operator that the blocklist or the registry filters can't be approved, and can't use an earlier
/// approval to transfer, burn or approve. Neither stops an owner's own transfer; a validator may. Nothing
/// stops a revocation or an owner's own burn.
interface ICardFiltering {
    /// @notice `operator` joined or left the blocklist.
    event OperatorBlockedSet(address indexed operator, bool blocked);

    /// @notice The registry was changed, or turned off with zero.
    event OperatorFilterRegistrySet(address registry, address subscription);

    /// @notice The ERC-721C validator was changed, or turned off with zero.
    event TransferValidatorUpdated(address oldValidator, address newValidator);

    /// @notice `operator` is on the collection's blocklist.
    error OperatorBlocked(address operator);

    /// @notice The registry answered false for `operator`. OpenSea's reverts with errors of its own instead.
    error OperatorFiltered(address operator);

    /// @notice Puts `operator` on the blocklist, or takes it off. Owner only.
    function setOperatorBlocked(address operator, bool blocked) external;

    /// @notice Registers with an OpenSea-style registry and asks it about every operator. Owner only.
    /// @param registry Zero turns it off, without calling the old one.
    /// @param subscription Whose list to follow, or zero for the collection's own list in the registry.
    function setOperatorFilterRegistry(address registry, address subscription) external;

    /// @notice Sets the ERC-721C validator, which is asked about every transfer but no mint or burn. Owner only.
    function setTransferValidator(address validator) external;

    /// @notice Whether the blocklist and the registry let `operator` move cards.
    /// @dev A validator judges each transfer, not each operator: ask it directly.
    /// @return allowed Whether both let it.
    /// @return reason If not, the error with which its transfer would revert.
    function checkOperator(address operator) external view returns (bool allowed, bytes memory reason);

    /// @notice Whether `operator` is on the blocklist.
    function isOperatorBlocked(address operator) external view returns (bool);

    /// @notice The registry, or zero. Its `subscriptionOf` tells whose list is followed.
    function operatorFilterRegistry() external view returns (address);

    /// @notice The ERC-721C validator, or zero.
    function getTransferValidator() external view returns (address validator);

    /// @notice The validator's function that a transfer calls, for marketplaces to simulate.
    function getTransferValidationFunction()
        external
        pure
        returns (bytes4 functionSignature, bool isViewFunction);
}
